package org.gldpc.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"nr:1000,500; 7", "nr:264,66; 7", "cw:256,64; 7", "nr:1000,500; 9", "nr:2000,100; 7"})
    void wholeUnitsDecodeAsTheirLlrsDoAndSaturate(String name, int posteriorBits) {
        Code code = Catalog.get(name);
        Bits bits = Bits.of(5, 5, posteriorBits);
        Decoder decoder = new Decoder(code, DecoderSettings.nlms(4).plan().withBits(bits));
        Random random = new Random(1);
        for (int frame = 0; frame < 6; frame++) {
            byte[] units = new byte[code.n()];
            for (int bit = 0; bit < units.length; bit++) {
                units[bit] = (byte)
                        (random.nextInt(50) == 0 ? random.nextInt(-128, 128) : random.nextGaussian(2 + frame, 4));
            }
            Decoder.Result expected = decoder.decode(
                    IntStream.range(0, units.length)
                            .mapToDouble(bit -> units[bit] * bits.llrStep())
                            .toArray(),
                    true);
            float[] posteriors = decoder.posteriors();
            assertThat(decoder.decodeUnits(units, true))
                    .usingRecursiveComparison()
                    .isEqualTo(expected);
            assertThat(decoder.posteriors()).isEqualTo(posteriors);
        }
    }
}
