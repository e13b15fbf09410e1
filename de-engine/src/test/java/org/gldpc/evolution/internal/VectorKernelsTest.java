package org.gldpc.evolution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.RandomCodes;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.Grid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernels")
class VectorKernelsTest {
    private static final float FLOOR = Evolver.EXACT_FLOOR;

    private final Kernels tuned = new VectorKernels(FLOOR);
    private final Kernels plain = new PlainKernels(FLOOR);

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 8, 15, 16, 17, 47, 63, 64, 65, 129, 400})
    void eachKernelMatchesItsPlainTwin(int half) {
        Grid grid = new Grid(0.5, half * 0.5);
        Random random = new Random(half);
        // The buffers are used again, as in evolution, so that stale mass would show.
        Pmf actual = new Pmf(grid);
        Pmf expected = new Pmf(grid);
        for (int trial = 0; trial < 40; trial++) {
            Pmf a = randomDensity(grid, random);
            Pmf b = randomDensity(grid, random);
            tuned.sum(a, b, actual);
            plain.sum(a, b, expected);
            assertSame(actual, expected);

            Scaling scaling = new Scaling(grid, trial % 4 == 0 ? 1 : 0.3 + 0.7 * random.nextDouble(), trial % 3 * 0.3);
            minSum(tuned, grid, a, b, scaling, actual);
            minSum(plain, grid, a, b, scaling, expected);
            assertSame(actual, expected);
        }
    }

    /** A run's mass is a difference of tails, so it is exact only beside the mass that lies above it. */
    @ParameterizedTest
    @ValueSource(ints = {3, 7, 8, 15, 16, 17, 47, 64, 400})
    void theSumProductRuleMatchesItsPlainTwin(int half) {
        Random random = new Random(half);
        for (double step : new double[] {0.05, 0.5}) {
            Grid grid = new Grid(step, Math.max(1, half * step));
            Pmf[] inputs = {randomDensity(grid, random), randomDensity(grid, random), randomDensity(grid, random)};
            Pmf actual = sumProduct(tuned, grid, inputs);
            Pmf expected = sumProduct(plain, grid, inputs);
            for (int sign : new int[] {-1, 1}) {
                float above = 0;
                for (int bin = sign * actual.half; bin != -sign; bin -= sign) {
                    above += expected.get(bin);
                    assertThat(actual.get(bin))
                            .isCloseTo(expected.get(bin), within(1e-4f * expected.get(bin) + 2e-5f * above + 1e-26f));
                }
            }
        }
    }

    private static Pmf sumProduct(Kernels kernels, Grid grid, Pmf[] inputs) {
        Folded[] folded = Stream.generate(() -> new Folded(grid)).limit(5).toArray(Folded[]::new);
        IntStream.range(0, 3).forEach(i -> kernels.fold(inputs[i], folded[i]));
        Kernels.Combining rule = kernels.sumProduct(grid);
        rule.combine(folded[0], folded[1], folded[3]);
        rule.combine(folded[3], folded[2], folded[4]);
        Pmf out = new Pmf(grid);
        kernels.unfolding(grid, new Scaling(grid, 1, 0)).apply(folded[4], out);
        return out;
    }

    @Test
    void wholeEvolutionsMatchOnRandomCodes() {
        for (int seed = 0; seed < 24; seed++) {
            Code code = RandomCodes.lifted(seed, 4, seed % 2 == 0);
            DecoderSettings decoder = DecoderSettings.layered(Rule.values()[seed / 2 % 2], 4)
                    .withSchedule(Schedule.values()[seed / 4 % 2]);
            Run actual = new Evolver(Grid.SEARCH, decoder.plan(), Channel.BPSK, tuned, FLOOR).start(code, -1);
            Run expected = new Evolver(Grid.SEARCH, decoder.plan(), Channel.BPSK, plain, FLOOR).start(code, -1);
            for (int iteration = 0; iteration < decoder.iterations(); iteration++) {
                actual.iterate();
                expected.iterate();
            }
            for (int column = 0; column < code.columns(); column++) {
                assertThat(actual.columnErrors()[column])
                        .isCloseTo(expected.columnErrors()[column], withinPercentage(0.02));
            }
        }
    }

    private static void minSum(Kernels kernels, Grid grid, Pmf a, Pmf b, Scaling scaling, Pmf out) {
        Folded[] folded = {new Folded(grid), new Folded(grid), new Folded(grid)};
        kernels.fold(a, folded[0]);
        kernels.fold(b, folded[1]);
        kernels.minSum(folded[0], folded[1], folded[2]);
        kernels.unfolding(grid, scaling).apply(folded[2], out);
    }

    /** On any run of bins, with masses over ten orders of magnitude. */
    private static Pmf randomDensity(Grid grid, Random random) {
        int[] ends = random.ints(2, 0, grid.bins()).sorted().toArray();
        double[] masses = IntStream.range(0, grid.bins())
                .mapToDouble(bin -> bin < ends[0] || bin > ends[1] ? 0 : Math.pow(10, -10 * random.nextDouble()))
                .toArray();
        double total = Arrays.stream(masses).sum();
        Pmf density = new Pmf(grid);
        density.set(Arrays.stream(masses).map(mass -> mass / total).toArray(), FLOOR);
        return density;
    }

    /** The top bin takes what the others leave, so it is not exact in relative terms. Where it is empty, the upper tail under 1e-9 is dropped. */
    private static void assertSame(Pmf actual, Pmf expected) {
        for (int bin = -actual.half; bin <= actual.half; bin++) {
            float slack = bin == actual.half ? 2e-6f : bin > Math.min(actual.high, expected.high) ? 1e-9f : 1e-26f;
            assertThat(actual.get(bin)).isCloseTo(expected.get(bin), within(1e-4f * expected.get(bin) + slack));
        }
    }
}
