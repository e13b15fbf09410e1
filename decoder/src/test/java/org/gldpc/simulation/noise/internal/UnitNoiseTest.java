package org.gldpc.simulation.noise.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gldpc.code.Bits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernels")
class UnitNoiseTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17, 700})
    void theVectorNoiseIsItsPlainTwin(int rounds) {
        Bits bits = Bits.of(2 + rounds % 4, 5, 7);
        List<byte[]> samples = Stream.of(new UnitNoise(bits), UnitNoise.best(bits))
                .map(noise -> {
                    byte[] out = new byte[rounds * UnitNoise.ROUND];
                    SplittableRandom random = new SplittableRandom(rounds);
                    noise.start(rounds % 5 - 2, random);
                    noise.fill(out, random);
                    noise.fill(out, random);
                    return out;
                })
                .toList();
        assertThat(samples.get(1)).isEqualTo(samples.get(0));
    }

    /** The rarest values here are rarer than one step of a bucket, so they come only from the further bits. */
    @ParameterizedTest
    @CsvSource({"5, 0.5, 3.4", "5, 0.5, -2.7", "4, 1, 0", "3, 0.3, 7", "5, 0.375, 6"})
    void everyValueHasItsShareOfMillionsOfSamples(int channel, double step, double esN0Db) {
        Bits bits = new Bits(channel, 5, 7, step);
        int top = bits.channelTop();
        UnitNoise noise = UnitNoise.best(bits);
        SplittableRandom random = new SplittableRandom(channel);
        noise.start(0.5, random);
        noise.start(esN0Db, random);
        byte[] samples = new byte[1000 * UnitNoise.ROUND];
        long[] counts = new long[2 * top + 1];
        int fills = 200;
        for (int fill = 0; fill < fills; fill++) {
            noise.fill(samples, random);
            for (byte sample : samples) {
                counts[top + sample]++;
            }
        }
        double mean = 4 * Math.pow(10, esN0Db / 10);
        NormalDistribution llr = new NormalDistribution(mean, Math.sqrt(2 * mean));
        for (int value = -top; value <= top; value++) {
            double expected = (double) fills
                    * samples.length
                    * llr.probability(
                            value == -top ? -1e3 : (value - 0.5) * step, value == top ? 1e3 : (value + 0.5) * step);
            assertThat((double) counts[top + value])
                    .as("%d", value)
                    .isCloseTo(expected, within(1 + 4 * Math.sqrt(expected)));
        }
    }
}
