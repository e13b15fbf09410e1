package org.gldpc.codec.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.RandomCodes;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Visit;
import org.gldpc.code.internal.SystematicForm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackpropagationTest {
    private static List<float[]> frames(Code code, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    float[] llrs = new float[code.bits()];
                    for (int bit = 0; bit < llrs.length; bit++) {
                        llrs[bit] = (float) random.nextGaussian(1, Math.sqrt(2));
                    }
                    return llrs;
                })
                .limit(count)
                .toList();
    }

    private static DecoderPlan nudged(DecoderPlan plan, int weight, double by) {
        List<Visit> visits = new ArrayList<>(plan.passes().get(0));
        Visit visit = visits.get(weight / 2);
        visits.set(
                weight / 2,
                new Visit(
                        visit.row(),
                        visit.alpha() + (weight % 2 == 0 ? by : 0),
                        visit.offset() + (weight % 2 == 0 ? 0 : by)));
        return DecoderPlan.of(List.of(visits), null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cw:256,64", "nr:96,48"})
    void withoutDampingTheDerivativesAreThoseOfTheLoss(String name) {
        Code code = Catalog.get(name);
        int[] information = SystematicForm.of(code).informationPositions();
        DecoderPlan plan = DecoderPlan.of(
                List.of(IntStream.range(0, 7)
                        .mapToObj(
                                visit -> new Visit(visit % code.rows().size(), 0.9 - visit / 50.0, 0.05 + visit / 40.0))
                        .toList()),
                null);
        List<float[]> frames = frames(code, 40);
        List<Backpropagation.Slope> slopes = new PlainBackpropagation(code, information, plan, 1).slopes(frames);
        for (int weight = 0; weight < 14; weight++) {
            List<Backpropagation.Slope> above =
                    new PlainBackpropagation(code, information, nudged(plan, weight, 2e-4), 1).slopes(frames);
            List<Backpropagation.Slope> below =
                    new PlainBackpropagation(code, information, nudged(plan, weight, -2e-4), 1).slopes(frames);
            for (int frame = 0; frame < frames.size(); frame++) {
                double up = (above.get(frame).loss() - slopes.get(frame).loss()) / 2e-4;
                double down = (slopes.get(frame).loss() - below.get(frame).loss()) / 2e-4;
                // The two sides differ where a kink lies within the nudge.
                assertThat(slopes.get(frame).byWeight()[weight])
                        .as("weight %d, frame %d", weight, frame)
                        .isBetween(Math.min(up, down) - 2e-3, Math.max(up, down) + 2e-3);
            }
        }
        assertThat(slopes).anyMatch(slope -> Math.abs(slope.byWeight()[0]) > 0.02);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, true", "4, true"})
    void theLanesAgreeWithTheirPlainTwin(int seed, boolean integers) {
        Code code = RandomCodes.lifted(seed, 5, false);
        int[] information = SystematicForm.of(code).informationPositions();
        DecoderPlan plan =
                RandomCodes.decoder(code, 2, integers ? Bits.of(12, 12, 14).withLlrStep(1.0 / 256) : null, seed);
        List<float[]> frames = frames(code, 19);
        List<Backpropagation.Slope> plain =
                new PlainBackpropagation(code, information, plan, Backpropagation.DAMPING).slopes(frames);
        List<Backpropagation.Slope> lanes = LaneBackpropagation.create(code, information, plan, Backpropagation.DAMPING)
                .slopes(frames);
        int alike = 0;
        for (int frame = 0; frame < frames.size(); frame++) {
            assertThat(lanes.get(frame).loss()).isCloseTo(plain.get(frame).loss(), within(1e-4));
            double[] own = lanes.get(frame).byWeight();
            double[] twin = plain.get(frame).byWeight();
            alike += IntStream.range(0, own.length)
                            .allMatch(i -> Math.abs(own[i] - twin[i]) < 1e-3 + 0.01 * Math.abs(twin[i]))
                    ? 1
                    : 0;
        }
        // Where two inputs tie, either may be given the derivative.
        assertThat(alike).isGreaterThanOrEqualTo(integers ? 14 : 18);
    }
}
