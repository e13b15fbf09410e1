package org.gldpc.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.gldpc.Outside;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.internal.Resources;
import org.gldpc.lifting.Cycles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StandardsTest {
    static Stream<Arguments> secondSources() {
        return Resources.text(StandardsTest.class, "standard-matrices.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest
    @MethodSource("secondSources")
    void eachMatrixIsThatOfASecondSource(String name, String checksum) {
        Code code = Catalog.get(name);
        ParityChecks matrix = ParityChecks.of(code);
        ByteBuffer words = ByteBuffer.allocate(Integer.BYTES * (matrix.ones() + matrix.checks()));
        for (int check = 0; check < matrix.checks(); check++) {
            Arrays.stream(matrix.bitsOf(check)).forEach(words::putInt);
            words.putInt(-1);
        }
        CRC32 crc = new CRC32();
        crc.update(words.array());
        assertThat(HexFormat.of().toHexDigits((int) crc.getValue())).isEqualTo(checksum);
        assertThat(name).contains(":" + code.n() + ",");
    }

    @Test
    void aSizeThatAStandardLacksIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> Catalog.get("wifi:2000,1000")).hasMessageContaining("the nearest are wifi:1944,972");
        assertThatThrownBy(() -> Catalog.get("wimax-b:2304,1152")).hasMessageContaining("wimax-b:");
        assertThatThrownBy(() -> Catalog.get("dvb-s2:16200,8100"))
                .hasMessageContaining("the nearest are dvb-s2:16200,7200");
        assertThatThrownBy(() -> Catalog.get("ccsds-tc:0,0")).hasMessageContaining("the nearest are ccsds-tc:128,64");
    }

    @Test
    void wimaxAtRateFiveSixthsHasNoFourCycleAtItsShortest() {
        assertThat(Cycles.of(Catalog.get("wimax:576,480")).girth()).isEqualTo(6);
    }

    @Tag("external")
    @ParameterizedTest
    @CsvSource({
        "ccsds-tc:128, 64, CCSDS_64_128, 1",
        "wifi:648, 540, WIFI_540_648, 1",
        "wimax:576, 288, WIMAX_288_576, -1"
    })
    void aff3ctHasTheSameChecksThoughItTurnsWimaxsCirculantsTheOtherWay(
            String start, int k, String file, int direction) {
        Code code = Catalog.get(start + "," + k);
        Code turned = code.toBuilder()
                .rows(code.rows().stream()
                        .map(row -> row.withShifts(Arrays.stream(row.shifts())
                                .map(shift -> Math.floorMod(direction * shift, code.lifting()))
                                .toArray()))
                        .toList())
                .build();
        assertThat(checksOf(turned)).isEqualTo(checksOf(CodeFiles.read(Outside.shared("curves/" + file + ".alist"))));
    }

    private static Set<String> checksOf(Code code) {
        ParityChecks matrix = ParityChecks.of(code);
        return IntStream.range(0, matrix.checks())
                .mapToObj(check -> Arrays.toString(matrix.bitsOf(check)))
                .collect(Collectors.toSet());
    }
}
