package org.gldpc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final String REFERENCE = """
            [metadata]
            title=a <reference>
            [trace]
            # ----------|----------||----------|----------|----------|----------|----------
            #     Es/N0 |    Eb/N0 ||      FRA |       BE |       FE |      BER |      FER
            #      (dB) |     (dB) ||          |          |          |          |
                  -3.01 |     0.00 ||      120 |     3000 |      100 | 8.68e-02 | 8.33e-01
                  -1.01 |     2.00 ||    10000 |     2000 |      100 | 6.94e-04 | 1.00e-02
            """;

    @TempDir
    Path folder;

    @Test
    void withoutAnSnrEachOfSeveralCodesIsFollowedDownItsWaterfall() {
        JsonNode codes = Call.json("simulate cw:256,64 wimax:576,288 --iterations 5 --errors 30 --bler 1e-2")
                .path("codes");
        assertThat(codes).hasSize(2);
        for (JsonNode code : codes) {
            List<Double> blers = code.path("points")
                    .valueStream()
                    .map(point -> point.path("bler").asDouble())
                    .toList();
            assertThat(blers.get(0)).isGreaterThan(0.1);
            assertThat(blers.get(blers.size() - 1)).isLessThanOrEqualTo(1e-2);
            assertThat(blers.get(blers.size() - 2)).isGreaterThan(1e-2);
        }
    }

    @Test
    void savedResultsAndAff3ctsTablesGoOnOnePlot() throws IOException {
        Files.writeString(
                folder.resolve("ours.json"),
                Call.of("compare cw:256,64 nr:264,66 --iterations 5 --bler 0.05 --errors 20 --no-best-order --json")
                        .succeeded());
        Files.writeString(folder.resolve("theirs.txt"), REFERENCE.replace("FER", "\033[1mFER\033[0m"));
        JsonNode curves = Call.json("plot %1$s/ours.json %1$s/theirs.txt --plot %1$s/both.svg", folder)
                .path("codes");
        assertThat(curves.findValuesAsText("name"))
                .containsExactly("CW-GLDPC [256, 64], NLMS-5", "5G NR [264, 66], NLMS-5", "a <reference>");
        assertThat(curves.at("/2/points/1/ebN0Db").asDouble()).isEqualTo(2);
        // The exact interval of 100 in 10,000.
        assertThat(curves.at("/2/points/1/blerHigh").asDouble()).isCloseTo(0.01215, within(1e-5));
        assertThat(folder.resolve("both.svg")).content().contains("a &lt;reference&gt;");
        assertThat(Call.of("plot %s/theirs.txt", folder).succeeded())
                .contains("1e-2 +", "Eb/N0 (dB)", "o a <reference>");
        Files.writeString(folder.resolve("theirs.txt"), REFERENCE.replace("1.00e-02", "n/a"));
        assertThat(Call.of("plot %s/theirs.txt", folder).err()).contains("theirs.txt", "line 8", "FER");
    }

    @Test
    void leadsOverDifferentBaselinesGoOnOnePlotWithTheEndsThatMayNotHold() throws IOException {
        JsonNode compared =
                Call.json("compare cw:256,64 nr:264,66 --iterations 5 --bler 0.1,0.02 --errors 20 --no-best-order");
        Files.writeString(folder.resolve("first.json"), compared.toString());
        ((ObjectNode) compared.at("/comparisons/1/codes/0")).put("lowerEstimate", true);
        Files.writeString(folder.resolve("second.json"), compared.toString());

        JsonNode curves = Call.json("plot %1$s/first.json %1$s/second.json --axis bler --plot %1$s/leads.tex", folder)
                .path("codes");

        assertThat(curves.at("/1/points/1/gainDb")).isEqualTo(compared.at("/comparisons/1/codes/0/gainDb"));
        assertThat(curves.findValuesAsText("lowerEstimate")).containsExactly("false", "false", "false", "true");
        // Our own lower estimate may hide a smaller lead, so it is the lower end that goes.
        assertThat(folder.resolve("leads.tex"))
                .content()
                .containsOnlyOnce("-= (0,0.00)")
                .doesNotContain("+= (0,0.00)");
        Files.writeString(folder.resolve("theirs.txt"), REFERENCE);
        assertThat(Call.of("plot %s/theirs.txt --axis bler", folder).err()).contains("theirs.txt", "no lead");
    }

    @Test
    void curvesAreDrawnOnATerminalAndNowhereElse() {
        String command = "simulate nr:264,66 --iterations 5 --es-n0 -4,-3 --errors 10";
        assertThat(Call.of(command).succeeded()).hasLineCount(4);
        System.setProperty("gldpc.draws", "true");
        try {
            assertThat(Call.of(command).succeeded()).contains("+---", "o 5G NR [264, 66]");
        } finally {
            System.clearProperty("gldpc.draws");
        }
    }

    @Test
    @Tag("slow")
    void aFloorHasItsPointsSetsAndPictureAndGoesOnFromItsCheckpoint() {
        String command =
                "floor ccsds-tc:128,64 --iterations 10 --eb-n0 7 --minutes 0.03 --checkpoint %1$s/work.json --plot %1$s/floor.svg";
        JsonNode floor = Call.json(command, folder);
        assertThat(floor.at("/points/0").fieldNames())
                .toIterable()
                .contains("esN0Db", "ebN0Db", "bler", "blerLow", "blerHigh", "lowerEstimate");
        assertThat(floor.at("/sets/0").fieldNames())
                .toIterable()
                .contains("size", "unsatisfied", "count", "share", "example");
        assertThat(folder.resolve("floor.svg")).content().contains("union bound", "of the errors");
        assertThat(Call.of(command, folder).succeeded()).contains("7.000", "share of errors");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "floor ar4ja:1/2 --eb-n0 3; --lifting",
                "floor dvb-s2:64800,32400 --eb-n0 3; 32768",
                "floor nr:264,66 --modulation 16qam --eb-n0 3; gldpc simulate",
                "floor nr:264,66 --channel bsc --probability 0.01; Gaussian noise",
                "floor nr:264,66 --eb-n0 0:0.1:9; the number of SNRs",
                "lift cw:256,64 --lifting 16 --sweeps 2; --floor-at",
                "simulate wfii:648,324; Did you mean wifi:648,324?",
                "simulate nr:264,66 --iteratons 3; Did you mean --iterations?",
                "simulate nr:264,66 --rule min-smu; Did you mean min-sum?",
                "simluate nr:264,66; Did you mean simulate?",
                "optimize --n 96 --k 48 --set serach.seed=2; Did you mean search?"
            })
    void badInputNamesItsRemedy(String command, String remedy) {
        Call call = Call.of(command);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(remedy);
    }

    @Test
    void helpListsFlagsBySubject() {
        assertThat(Call.of("simulate --help").succeeded())
                .containsSubsequence(
                        "This command:",
                        "--harq",
                        "The decoder:",
                        "--bits",
                        "The channel:",
                        "--modulation",
                        "Every command:",
                        "--json");
    }
}
