package org.gldpc.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.Outside;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.internal.SearchGrid;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.Format;
import org.gldpc.format.ReadOptions;
import org.gldpc.format.internal.CodeJson;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Resources;
import org.gldpc.input.internal.Names;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DensityEvolutionTest {
    private static final DecoderSettings TEN = DecoderSettings.nlms(10);

    /** From a plain implementation of docs/method.md that shares no code with this one. */
    static Iterable<JsonNode> evolutions() {
        return Json.parse(Resources.text(DensityEvolutionTest.class, "density-evolution.json"));
    }

    /** The search skips most evolutions and drops far tails. Whole evolutions on both sides of its answer must bear it out. */
    @ParameterizedTest
    @CsvSource({"'cw:256,64', MIN_SUM, 1e-6", "'nr:1200,1000', MIN_SUM, 1e-10", "'wifi:648,324', SUM_PRODUCT, 1e-3"})
    void aThresholdIsWhereEvolutionFirstReachesTheTarget(String name, Rule rule, double target) {
        Code code = Catalog.get(name);
        DecoderSettings decoder = DecoderSettings.layered(rule, 6);
        Grid grid = new Grid(0.2, 24);

        double esN0Db = DensityEvolution.threshold(code, decoder, target, grid).esN0Db();

        assertThat(DensityEvolution.evolve(code, decoder, esN0Db + 1e-4, grid).ber())
                .isLessThanOrEqualTo(target);
        assertThat(DensityEvolution.evolve(code, decoder, esN0Db - 1.1e-3, grid).ber())
                .isGreaterThan(target);
    }

    /** Each row names its origin. */
    static List<Map<String, String>> thresholds() {
        return Outside.table(Resources.text(DensityEvolutionTest.class, "thresholds.tsv"));
    }

    @Tag("kernels")
    @ParameterizedTest(name = "{index}")
    @MethodSource("evolutions")
    void everyColumnHasItsGoldenErrorRate(JsonNode golden) {
        DecoderSettings decoder = new DecoderSettings(
                Rule.MIN_SUM,
                Names.parse(Schedule.class, "", golden.get("schedule").asText()),
                golden.get("iterations").asInt(),
                golden.get("alpha").asDouble(),
                golden.path("offset").asDouble());
        List<Double> errors = DensityEvolution.evolve(
                        CodeJson.fromTree(golden.get("code")),
                        decoder,
                        golden.get("esN0Db").asDouble(),
                        new Grid(
                                golden.get("step").asDouble(),
                                golden.get("clip").asDouble()))
                .columnBer();
        assertThat(errors).hasSameSizeAs(golden.get("columnBer"));
        for (int column = 0; column < errors.size(); column++) {
            assertThat(errors.get(column))
                    .as("%s, column %d", golden.get("name"), column)
                    .isCloseTo(golden.get("columnBer").get(column).asDouble(), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("thresholds")
    @Tag("slow")
    void asymptoticThresholdsAreTheKnownOnes(Map<String, String> golden) {
        Code code = matrix(
                golden.get("matrix"),
                golden.get("punctured").lines().map(Integer::valueOf).toList());
        DecoderSettings decoder = new DecoderSettings(
                Names.parse(Rule.class, "", golden.get("rule")),
                Schedule.FLOODING,
                1000,
                Double.parseDouble(golden.get("alpha")),
                Double.parseDouble(golden.get("offset")));
        assertThat(DensityEvolution.threshold(code, decoder, 1e-6, Grid.REFERENCE)
                        .ebN0Db())
                .isCloseTo(Double.parseDouble(golden.get("ebN0Db")), within(0.02));
    }

    @Test
    void theGridOfADeepTargetHasNoFloorOfItsOwn() {
        Code code = Catalog.get("spc-deep-family:6960,5280");
        assertThat(DensityEvolution.threshold(code, TEN, 1e-13, SearchGrid.of(code, 1e-13))
                        .esN0Db())
                .isCloseTo(
                        DensityEvolution.threshold(code, TEN, 1e-13, Grid.REFERENCE)
                                .esN0Db(),
                        within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cw:6000,5280", "cw:5760,2880", "cw:256,64"})
    void theSearchGridAgreesWithTheReferenceGrid(String name) {
        Code code = Catalog.get(name);
        assertThat(DensityEvolution.threshold(code, TEN, 1e-8, SearchGrid.of(code))
                        .esN0Db())
                .isCloseTo(
                        DensityEvolution.threshold(code, TEN, 1e-8, Grid.REFERENCE)
                                .esN0Db(),
                        within(0.03));
    }

    @Test
    void theTargetIsMetAtTheThresholdAndMissedJustBelow() {
        Code code = Catalog.get("nr:300,100");
        double esN0Db =
                DensityEvolution.threshold(code, TEN, 1e-6, Grid.REFERENCE).esN0Db();
        assertThat(DensityEvolution.evolve(code, TEN, esN0Db, Grid.REFERENCE).ber())
                .isLessThanOrEqualTo(1.001e-6);
        assertThat(DensityEvolution.evolve(code, TEN, esN0Db - 0.002, Grid.REFERENCE)
                        .ber())
                .isGreaterThan(1e-6);
    }

    @Test
    void noScalingBeatsTheBestOne() {
        Code code = Catalog.get("regular:3,6");
        double best = DensityEvolution.thresholdAtBestAlpha(code, TEN, 1e-6, Grid.REFERENCE)
                .esN0Db();
        double scanned = IntStream.rangeClosed(60, 100)
                .mapToDouble(percent -> DensityEvolution.threshold(
                                code, TEN.withAlpha(percent / 100.0), 1e-6, Grid.REFERENCE)
                        .esN0Db())
                .min()
                .orElseThrow();
        assertThat(best).isCloseTo(scanned, within(0.003));
    }

    @Test
    void aCodeWithNoThresholdGetsTheReason() {
        assertThatThrownBy(() -> DensityEvolution.threshold(
                        matrix("2 1 1 0 1; 2 0 1 1 1", List.of(0)), TEN, 1e-6, Grid.REFERENCE))
                .hasMessageContaining("punctured column 0 can never be recovered");
    }

    @Test
    void anUnstructuredMatrixIsTooLargeToEvolve() {
        Code code = CodeFiles.parse(
                CodeFiles.render(Catalog.get("nr:5760,2880"), Format.ALIST, note -> {}),
                ReadOptions.DEFAULT,
                note -> {});
        assertThatThrownBy(() -> DensityEvolution.threshold(code, TEN, 1e-6, Grid.REFERENCE))
                .hasMessageContaining("too many to evolve");
    }

    private static Code matrix(String rows, List<Integer> punctured) {
        return CodeFiles.parse(("[" + rows + "]").getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT, note -> {})
                .toBuilder()
                .punctured(punctured)
                .build();
    }
}
