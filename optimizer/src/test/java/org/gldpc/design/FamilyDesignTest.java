package org.gldpc.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.catalog.internal.Members;
import org.gldpc.catalog.internal.NrBlock;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.family.Family;
import org.gldpc.family.NestedGraph;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.FieldException;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Comparison;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyDesignTest {
    private static final DesignListener SILENT = new DesignListener() {};
    private static final DesignSpec SPEC = DesignSpec.parse(
            "{n: [160, 120, 240], k: 96, bler: 0.05, errors: 20, decoder: {iterations: 5}, search: {generations: 4, cooling: 4}, race: {finalists: 2, liftings: 1, errors: 10}}",
            Map.of());

    private static Family search(DesignSpec spec) {
        try (Workers workers = Workers.threads(2)) {
            return new FamilyDesigner(spec.with("search.generations", 1), workers, null)
                    .runUnverified(SILENT)
                    .family();
        }
    }

    @Test
    @Tag("slow")
    void aResumedRunOnOtherWorkersEndsTheSameAndIsMeasuredBetweenItsLengths(@TempDir Path folder) {
        try (Workers two = Workers.threads(2);
                Workers one = Workers.threads(1)) {
            FamilyDesign design = new FamilyDesigner(SPEC, two, null).run(SILENT);
            assertThat(design.surveys().get(0).cells())
                    .extracting(FamilySurvey.Cell::n)
                    .containsExactly(120, 135, 160, 192, 240);
            assertThat(design.race().get(0).bler()).hasSize(3);
            Path checkpoint = folder.resolve("checkpoint.json");
            new FamilyDesigner(SPEC.with("search.generations", 2), one, checkpoint).runUnverified(SILENT);
            assertThat(new FamilyDesigner(DesignSpec.parse(SPEC.toJson(), Map.of()), one, checkpoint)
                            .run(SILENT)
                            .family())
                    .isEqualTo(design.family());
        }
    }

    /** Every size is tried. The range has several lifting sizes, and 5G changes its base graph inside it. */
    @ParameterizedTest
    @ValueSource(strings = {"cw", "spc"})
    @Tag("slow")
    void noMemberCostsMoreThan5g(String check) {
        Family family = search(DesignSpec.parse(
                "{n: [420, 700], k: 330, kRange: [280, 370], decoder: {iterations: 3}, search: {islands: 1}}",
                Map.of("check", check)));
        Members ours = Members.of(family);
        assertThat(family.liftings().size()).isGreaterThan(1);
        for (int k = 280; k <= 370; k++) {
            for (int n = family.range().leastN(k); n <= family.range().mostN(k); n++) {
                if (ours.cost(n, k) > Members.NR.cost(n, k)) {
                    assertThat(family.member(n, k).cost())
                            .as("[%d, %d]", n, k)
                            .isLessThanOrEqualTo(NrCodes.of(n, k).cost());
                }
            }
        }
        assertThat(ours.cost(555, 301)).isEqualTo(family.member(555, 301).cost());
    }

    @Test
    void aStartFrom5gKeepsTheCoreThatEncodesInLinearTimeAndAFamilyIsAStartToo() {
        DesignSpec spec = DesignSpec.parse(
                "{n: [600, 700], k: 528, start: nr, decoder: {iterations: 3}, search: {islands: 1}}", Map.of());
        Family family = search(spec);
        NestedGraph standard = NrBlock.of(600, 528).graph();
        NestedGraph ours = family.lifted(family.liftings().get(0));
        for (int row = 0; row < 4; row++) {
            assertThat(parityEdges(ours.rows().get(row)))
                    .isEqualTo(parityEdges(standard.rows().get(row)));
        }
        Family longer = search(spec.with("start", FamilyJson.toTree(family)).with("n", List.of(600, 780)));
        assertThat(longer.graph().rows().size())
                .isGreaterThan(family.graph().rows().size());
        assertThat(longer.member(780, 528).k()).isEqualTo(528);
    }

    private static List<List<Integer>> parityEdges(Row row) {
        return IntStream.range(0, row.degree())
                .filter(edge -> row.column(edge) >= 22)
                .mapToObj(edge -> List.of(row.column(edge), row.shift(edge) % 24))
                .toList();
    }

    @Test
    @Tag("slow")
    void everyMemberOfATunedFamilyStaysWithinItsWorkBesideATunedBaseline() {
        DesignSpec spec = SPEC.with("n", List.of(120, 200))
                .with("search.generations", 1)
                .with("race.finalists", 1)
                .with("decoder.tuned", true)
                .with("decoder.bits", "5,5,7")
                .with("decoder.minutes", 0.001);
        try (Workers workers = Workers.threads(2)) {
            FamilyDesign design = new FamilyDesigner(spec, workers, null).run(SILENT);
            assertThat(FamilyJson.parse(FamilyJson.print(design.family()))).isEqualTo(design.family());
            for (int n = 120; n <= 200; n++) {
                Code member = design.family().member(n, 96);
                assertThat(member.decoder().orElseThrow().work(member)).isLessThanOrEqualTo(5 * member.cost());
            }
            assertThat(design.surveys().get(0).cells()).allSatisfy(cell -> {
                List<Comparison.Entry> codes = cell.comparison().codes();
                assertThat(codes.get(2).name()).endsWith(", tuned");
                assertThat(codes).allMatch(entry -> entry.bits().toString().equals("5,5,7"));
                assertThat(codes.get(1).work())
                        .isGreaterThanOrEqualTo(codes.get(0).work());
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n: [90, 200]                               | n
            n: [96, 200]                               | n
            n: [200, 200]                              | n
            n: [120, 200], kRange: [100, 110]          | kRange
            n: [120, 200], lead: [0.1, 0.2, 0.3]       | lead
            n: [120, 200], maxCost: [9, 9, 9]          | maxCost
            n: [120, 200], maxCost: [100, 110]         | maxCost
            n: [120, 200], method: paper               | method
            n: [120, 200], base: {rows: 3}             | base
            n: [120, 2000], baseline: nr               | baseline
            n: [120, 200], start: 'cw:256,64'          | start
            n: [120, 200], start: nr, check: cw        | start
            n: 200, search: {modulation: qpsk}         | search.modulation
            n: [120, 200], search: {modulation: 8psk}  | search.modulation
            n: [120, 200], channel: bsc, search: {modulation: qpsk}            | search.modulation
            n: [120, 200], decoder: {tuned: true}, search: {modulation: qpsk}  | search.modulation
            n: 200, kRange: [90, 100]                  | kRange
            """)
    void aBadSpecIsRefusedByItsField(String keys, String field) {
        assertThatThrownBy(() -> DesignSpec.parse("{k: 96, " + keys + "}", Map.of()))
                .isInstanceOfSatisfying(
                        FieldException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field));
    }
}
