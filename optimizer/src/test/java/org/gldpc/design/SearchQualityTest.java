package org.gldpc.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.evolution.DensityEvolution;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.PredictedDistance;
import org.gldpc.family.Family;
import org.gldpc.parallel.Workers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of search, seeded and counted in generations, must pass 5G's threshold by a stated margin. */
@Tag("slow")
class SearchQualityTest {
    private static final DesignListener SILENT = new DesignListener() {};
    private static final Workers WORKERS = Workers.threads(2);

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    private static DesignSpec spec(String keys, int generations) {
        return DesignSpec.parse(
                "{" + keys + "}",
                Map.of("search.generations", generations, "search.islands", 1, "decoder.iterations", 10));
    }

    private static double thresholdDb(Code code, DesignSpec spec) {
        return DensityEvolution.threshold(
                        code, code.decoder().orElse(DecoderSettings.nlms(10).plan()), spec.channel(), 1e-6, Grid.SEARCH)
                .esN0Db();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        floor: none                         | 40 | 0.25
        floor: baseline                     | 40 | 0.2
        floor: none, decoder: {tuned: true} | 16 | 0.35
        floor: none, modulation: 16qam      | 40 | 0.25
        """)
    void aCodeLeads(String keys, int generations, double leadDb) {
        DesignSpec spec = spec("n: 1200, k: 600, " + keys, generations);

        Code code = new Designer(spec, WORKERS).runUnverified(SILENT).code();

        assertThat(thresholdDb(spec.baseline().orElseThrow(), spec) - thresholdDb(code, spec))
                .isGreaterThan(leadDb);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        floor: none                                            | 0.2
        floor: none, decoder: {tuned: true}, modulation: 16qam | 0.3
        """)
    void everyMemberOfAFamilyLeads(String keys, double leadDb) {
        DesignSpec spec = spec("n: [1000, 1500], k: 600, " + keys, 16);

        Family family =
                new FamilyDesigner(spec, WORKERS, null).runUnverified(SILENT).family();

        assertThat(List.of(1000, 1500))
                .allSatisfy(n -> assertThat(thresholdDb(Catalog.get("nr:" + n + ",600"), spec)
                                - thresholdDb(family.member(n, 600), spec))
                        .isGreaterThan(leadDb));
    }

    /** A family for 256-QAM leans on its strong levels, and pays for that under QPSK unless it is judged there too. */
    @Test
    void aFamilyLeadsUnderEachModulationThatItIsJudgedUnder() {
        List<Double> qpskDb = Stream.of("", ", modulation: [256qam, qpsk]")
                .map(keys -> spec(
                        "n: [960, 1200], k: 720, floor: none, modulation: 256qam, search: {target: 1e-6" + keys + "}",
                        6))
                .map(spec -> DensityEvolution.threshold(
                                new FamilyDesigner(spec, WORKERS, null)
                                        .runUnverified(SILENT)
                                        .family()
                                        .member(1200, 720),
                                DecoderSettings.nlms(10),
                                1e-6,
                                Grid.SEARCH)
                        .esN0Db())
                .toList();

        assertThat(qpskDb.get(1)).isLessThan(qpskDb.get(0) - 0.1);
    }

    /** The first cycle has 12 generations, and the third ends at 84. */
    @Test
    void laterCyclesGain() {
        List<Double> thresholdsDb = Stream.of(12, 84)
                .map(generations -> spec("n: 5760, k: 2880, floor: none, search: {seed: 3}", generations))
                .map(spec -> thresholdDb(
                        new Designer(spec, WORKERS).runUnverified(SILENT).code(), spec))
                .toList();

        assertThat(thresholdsDb.get(1)).isLessThan(thresholdsDb.get(0) - 0.02);
    }

    /** At so high a target, evolution alone would give up the distance. */
    @Test
    void aDesignIsHeldToItsBaselinesFloorUnlessItSaysOtherwise() {
        List<Double> distances = Stream.of("", ", floor: none", ", release: 2")
                .map(keys -> new Designer(spec("n: 2400, k: 1200, search: {target: 1e-3}" + keys, 16), WORKERS)
                        .runUnverified(SILENT)
                        .code())
                .map(PredictedDistance::of)
                .toList();

        assertThat(distances.get(0))
                .isGreaterThan(0.95 * PredictedDistance.of(Catalog.get("nr:2400,1200")))
                .isGreaterThan(distances.get(1) + 5);
        assertThat(distances.get(2)).isEqualTo(distances.get(1));
    }
}
