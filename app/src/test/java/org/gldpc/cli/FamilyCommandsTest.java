package org.gldpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gldpc.format.FamilyFiles;
import org.gldpc.format.internal.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyCommandsTest {
    /** What the first release with families stored. These files are never changed. */
    private static final Path STORED = Path.of("src/test/resources/org/gldpc/release/format-3");

    private static final Path FAMILY = STORED.resolve("family.json");

    @TempDir
    Path folder;

    @Test
    void theStoredFamilyGivesTheMemberThatItAlwaysGave() throws IOException {
        assertThat(Call.of("export %s --member 131,90", FAMILY).succeeded())
                .isEqualTo(Files.readString(STORED.resolve("member-131-90.json")));
        assertThat(Call.withInput(Files.readString(FAMILY), "family - --describe --out %s", folder.resolve("copy.json"))
                        .succeeded())
                .contains("shifts stored");
        assertThat(FamilyFiles.read(folder.resolve("copy.json"))).isEqualTo(FamilyFiles.read(FAMILY));
    }

    @Test
    void theStoredRunResumes() throws IOException {
        Files.copy(STORED.resolve("checkpoint.json"), folder.resolve("checkpoint.json"));
        JsonNode result = Call.json(
                "optimize %s --resume --out %s --generations 3 --no-verify", STORED.resolve("spec.json"), folder);
        assertThat(result.get("evaluations").asLong())
                .isGreaterThan(Json.parse(Files.readString(STORED.resolve("result.json")))
                        .get("evaluations")
                        .asLong());
        assertThat(FamilyFiles.read(folder.resolve("family.json")).range())
                .isEqualTo(FamilyFiles.read(FAMILY).range());
    }

    @Test
    @Tag("slow")
    void aListOfLengthsWritesAFamilyAndItsReport() throws IOException {
        JsonNode result = Call.json(
                "optimize --n 128,96 --k 64 --generations 2 --set bler=0.05 --set errors=20 --set decoder.iterations=5 --set name=<b> --out %s",
                folder);
        assertThat(result.get("comparisons").findValuesAsText("name"))
                .contains("<b> [109, 64]", "5G NR [109, 64], best row order");
        assertThat(result.at("/comparison/codes/0/gainDb").asDouble())
                .isEqualTo(result.get("comparisons")
                        .valueStream()
                        .mapToDouble(one -> one.at("/codes/0/gainDb").asDouble())
                        .min()
                        .orElseThrow());
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Gain in dB over 5G NR, best row order", "&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(Call.json(
                                "compare %s nr:100,64 --member 100,64 --bler 0.05 --errors 20 --no-best-order",
                                folder.resolve("family.json"))
                        .at("/codes/0/n")
                        .asInt())
                .isEqualTo(100);
    }

    @Test
    void aSurveyMeasuresEachSizeAndDrawsIt() throws IOException {
        JsonNode survey = Call.json(
                "family %s --k 90,96 --rates 1/2,0.75 --iterations 5 --bler 0.05 --errors 20 --plot %s --csv %s",
                FAMILY, folder.resolve("map.svg"), folder.resolve("map.csv"));
        assertThat(survey.get("cells").valueStream().map(cell -> cell.get("n") + "," + cell.get("k")))
                .containsExactly("120,90", "180,90", "128,96", "192,96");
        assertThat(Files.readAllLines(folder.resolve("map.csv"))).hasSize(1 + 4 * 3);
        assertThat(Files.readString(folder.resolve("map.svg")))
                .contains(
                        "rate 3/4, 5G NR",
                        String.format(
                                Locale.ROOT,
                                ">%+.2f<",
                                survey.at("/cells/3/comparison/codes/0/gainDb").asDouble()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            info cw-family:6000,3839                  | K from 3840 to 8448 at rates from 1/3 to 8/9
            info spc-family:5939,5280                 | N from 5940 to 15840
            info cw-family --member 15841,5280        | N from 5940 to 15840
            simulate cw-family --es-n0 0              | cw-family:7920,5280
            threshold %s                              | --member N,K
            info %s --member 131                      | N,K
            info %s --member 500,96                   | its range is
            info nr:264,66 --member 200,66            | leave --member out
            optimize --n 900,2000 --k 1000            | every length must be above k
            family nr:264,66                          | cw-family, spc-family, spc-deep-family, cw-family-v3
            family %s --rates 1/9                     | its range is
            family %s --rates half                    | 8/9 or 0.75
            family %s --describe --out family.alist   | --member N,K
            """)
    void badInputExitsWithTheRangeOrTheRemedy(String line, String remedy) {
        Call call = Call.of(line, FAMILY);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /rows/9/columns/0  | 300    | rows[9] reaches column 300
            /rows/0/columns/0  | 300    | this core row may reach only
            /rows/9/columns/0  | -1     | rows[9] reaches column -1
            /rows/9/shifts/0/0 | 999    | shifts run from 0
            /rows/9/shifts/0   | [1]    | give one for each
            /order/0           | 999    | each of the rows
            /k/1               | 5000   | the largest lifting size holds
            /rates/0           | "1/20" | raise the lowest rate
            /liftings/0        | 999    | must ascend
            /punctured/0       | 999    | information columns
            """)
    void aBrokenFamilyFileSaysWhatIsWrong(String pointer, String value, String cause) throws IOException {
        JsonNode family = Json.parse(Files.readString(FAMILY));
        int slash = pointer.lastIndexOf('/');
        ((ArrayNode) family.at(pointer.substring(0, slash)))
                .set(Integer.parseInt(pointer.substring(slash + 1)), Json.parse(value));
        Call call = Call.withInput(family.toString(), "info - --member 131,90");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(cause);
    }
}
