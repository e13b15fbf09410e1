package org.gldpc.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Json;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Comparison;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TunedDesignTest {
    private static final DesignSpec SPEC = DesignSpec.parse(
            "{n: 96, k: 48, bler: 0.02, errors: 30, decoder: {iterations: 5, tuned: true, bits: [5, 5, 7], minutes: 0.002}, search: {generations: 6, islands: 3}, race: {finalists: 2, liftings: 1, errors: 10}}",
            Map.of());

    @Test
    @Tag("slow")
    void theBaselineIsTunedAlikeAndAResumedRunEndsTheSame(@TempDir Path folder) {
        try (Workers two = Workers.threads(2);
                Workers one = Workers.threads(1)) {
            Design design = new Designer(SPEC, two).run(new DesignListener() {});
            List<Comparison.Entry> entries = design.comparisons().get(0).codes();
            assertThat(entries).extracting(Comparison.Entry::tuned).containsExactly(true, false, true);
            assertThat(entries).allMatch(entry -> entry.bits().toString().equals("5,5,7"));
            // Visits are whole, so a tuned decoder may leave less than one of them unused. 5G's largest has 7 edges.
            long ours = entries.get(0).work();
            assertThat(entries.get(1).work()).isGreaterThanOrEqualTo(ours);
            assertThat(entries.get(2).work()).isGreaterThan(entries.get(1).work() - 7 * 8);
            assertThat(design.code().decoder().orElseThrow().work(design.code()))
                    .isLessThanOrEqualTo(5 * design.code().cost());
            assertThat(design.code().cost()).isLessThanOrEqualTo(SPEC.maxCost());

            Path checkpoint = folder.resolve("checkpoint.json");
            new Designer(SPEC.with("search.generations", 2), one, checkpoint).runUnverified(new DesignListener() {});
            assertThat(new Designer(DesignSpec.parse(SPEC.toJson(), Map.of()), one, checkpoint)
                            .run(new DesignListener() {})
                            .code())
                    .isEqualTo(design.code());
        }
    }

    @Test
    void theSearchTriesSeveralNumbersOfPuncturedColumns() {
        assertThat(DesignSpec.of(5760, 2880).with("decoder.tuned", true).resolved.problems().stream()
                        .map(problem -> problem.spaces()
                                .get(problem.firstBase())
                                .frame()
                                .punctured()
                                .size()))
                .contains(0, 1, 2);
    }

    @Test
    void aSpecOfReleaseTwoStaysInTheFirstFormatThatHoldsIt() {
        assertThat(Stream.of(DesignSpec.of(96, 48), DesignSpec.of(96, 48).with("decoder.bits", "5,5,7"), SPEC)
                        .map(spec -> spec.with("release", 2))
                        .map(spec -> Json.parse(spec.toJson()).path("format").asInt()))
                .containsExactly(1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        decoder: {tuned: true, iterations: [5, 10]}             | decoder.iterations
        decoder: {tuned: true, rule: sum-product}               | decoder.tuned
        decoder: {bits: [5, 5, 7], rule: sum-product}           | decoder.bits
        decoder: {bits: [7, 5, 5]}                              | decoder.bits
        decoder: {bits: [5, 5]}                                 | decoder.bits
        decoder: {bits: [5, 5, 7], alpha: 0.8}                  | decoder.alpha
        decoder: {bits: [5, 5, 7], offset: 0.3}                 | decoder.offset
        decoder: {llrStep: 0.5}                                 | decoder.llrStep
        decoder: {minutes: 1}                                   | decoder.minutes
        decoder: {tuned: true}, method: paper                   | decoder.tuned
        decoder: {tuned: true}, race: {decoders: [{alpha: 1}]}  | race.decoders
        """)
    void aBadDecoderIsRefusedByItsField(String keys, String field) {
        assertThatThrownBy(() -> DesignSpec.parse("{n: 96, k: 48, " + keys + "}", Map.of()))
                .isInstanceOfSatisfying(
                        FieldException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
