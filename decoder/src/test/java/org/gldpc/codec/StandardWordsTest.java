package org.gldpc.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.RandomCodes;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.format.internal.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardWordsTest {
    static Stream<Arguments> generators() {
        return Resources.text(StandardWordsTest.class, "ccsds-generators.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest
    @MethodSource("generators")
    void ccsdsWordsAreTheRowsOfTheStandardsGenerators(String name, int bit, String parity) {
        Code code = Catalog.get(name);
        byte[] message = new byte[code.k()];
        message[bit] = 1;
        byte[] sent = new Encoder(code).encode(message);
        assertThat(IntStream.range(0, 4 * parity.length())
                        .map(i -> sent[code.k() + i])
                        .toArray())
                .isEqualTo(IntStream.range(0, 4 * parity.length())
                        .map(i -> Character.digit(parity.charAt(i / 4), 16) >> (3 - i % 4) & 1)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wifi:648,324",
                "wifi:1944,1620",
                "wimax:672,448",
                "wimax-b:2304,1728",
                "dvb-s2:16200,3240",
                "dvb-s2:64800,32400",
                "ccsds-tm:20480,16384"
            })
    void aWordStartsWithItsInformationAndSatisfiesEveryCheck(String name) {
        Code code = Catalog.get(name);
        assertThat(name).endsWith(":" + code.n() + "," + code.k());
        byte[] message = RandomCodes.bits(new Random(1), code.k());
        byte[] word = new Encoder(code).codeword(message);
        ParityChecks matrix = ParityChecks.of(code);
        assertThat(Arrays.copyOf(word, message.length)).isEqualTo(message);
        assertThat(IntStream.range(0, matrix.checks())
                        .map(check -> matrix.parity(check, word))
                        .sum())
                .isZero();
    }
}
