package org.gldpc.evolution.models.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Turns a Gaussian LLR into the tails of a {@link TailKernel}, and tails back into a Gaussian. The way back keeps
 * E[exp(-s L)] at two values of s around 1/2. Those multiply exactly when LLRs add, and they weigh the weak side of a
 * density, which is all that a minimum sees. Mean and variance would follow the strong side.
 */
final class Tails {
    private static final double LOW_S = 0.3;
    private static final double HIGH_S = 0.7;

    /** The magnitudes at which tails are kept. */
    private static final double[] LEVELS = {
        0.08, 0.25, 0.5, 0.82, 1.22, 1.7, 2.3, 3, 3.85, 4.85, 6, 7.4, 9, 10.9, 13.1, 15.6
    };

    /** The table runs over the deviation, and over the mean in deviations. */
    private static final int STEPS_IN_ONE = 8;

    private static final int DEVIATIONS = 10 * STEPS_IN_ONE;
    private static final int RATIOS = 12 * STEPS_IN_ONE;
    private static final float[] TABLE = table();

    static final float[] CERTAIN = certain();

    /** The log is linear between the floats that share their exponent and the first bits of their fraction. */
    private static final int DROPPED_BITS = 16;

    private static final int FIRST_PIECE = Float.floatToRawIntBits(0x1p-20f) >> DROPPED_BITS;
    private static final int LAST_PIECE = Float.floatToRawIntBits(0x1p10f) >> DROPPED_BITS;
    private static final float[] LOG_LINES = logLines();

    private Tails() {}

    private static float[] certain() {
        float[] tails = new float[TailKernel.WIDTH];
        Arrays.fill(tails, 0, TailKernel.POINTS, 1);
        return tails;
    }

    private static float[] table() {
        float[] table = new float[(DEVIATIONS + 1) * (RATIOS + 1) * TailKernel.WIDTH];
        for (int entry = 0; entry < table.length / TailKernel.WIDTH; entry++) {
            int line = entry / (RATIOS + 1);
            double deviation = Math.max(1e-9, (double) line / STEPS_IN_ONE);
            double ratio = (double) (entry % (RATIOS + 1)) / STEPS_IN_ONE;
            for (int i = 0; i < TailKernel.POINTS; i++) {
                double right = above(LEVELS[i] / deviation - ratio);
                double wrong = above(LEVELS[i] / deviation + ratio);
                table[entry * TailKernel.WIDTH + i] = (float) right + TailKernel.BIAS;
                table[entry * TailKernel.WIDTH + TailKernel.POINTS + i] = (float) wrong + TailKernel.BIAS;
            }
        }
        return table;
    }

    private static double above(double deviations) {
        return Math.abs(deviations) > 9 ? (deviations > 0 ? 0 : 1) : Erf.erfc(deviations / Math.sqrt(2)) / 2;
    }

    private static float[] logLines() {
        float[] lines = new float[2 * (LAST_PIECE - FIRST_PIECE + 1)];
        for (int piece = FIRST_PIECE; piece <= LAST_PIECE; piece++) {
            double from = Float.intBitsToFloat(piece << DROPPED_BITS);
            double to = Float.intBitsToFloat(piece + 1 << DROPPED_BITS);
            double slope = StrictMath.log(to / from) / (to - from);
            lines[2 * (piece - FIRST_PIECE)] = (float) (StrictMath.log(from) - slope * from);
            lines[2 * (piece - FIRST_PIECE) + 1] = (float) slope;
        }
        return lines;
    }

    static void write(TailKernel kernel, float mean, float variance, float[] out, int at) {
        float deviation = (float) Math.sqrt(Math.abs(variance) + 1e-9f);
        float along = Math.abs(mean) / deviation * STEPS_IN_ONE;
        float across = deviation * STEPS_IN_ONE;
        along = along < RATIOS ? along : RATIOS - 1e-3f;
        across = across < DEVIATIONS ? across : DEVIATIONS - 1e-3f;
        int ratio = (int) along;
        int line = (int) across;
        kernel.interpolate(
                TABLE,
                (line * (RATIOS + 1) + ratio) * TailKernel.WIDTH,
                (RATIOS + 1) * TailKernel.WIDTH,
                along - ratio,
                across - line,
                out,
                at);
    }

    /** The weights under which tails add up to E[exp(-s M)] - 1 at each s, for a message M of this function of the magnitude. */
    static float[] weights(DoubleUnaryOperator message) {
        float[] weights = new float[2 * TailKernel.WIDTH];
        for (int which = 0; which < 2; which++) {
            double s = which == 0 ? LOW_S : HIGH_S;
            double below = 0;
            for (int i = 0; i < TailKernel.POINTS; i++) {
                double next = i + 1 < TailKernel.POINTS ? LEVELS[i + 1] : 2 * LEVELS[i] - LEVELS[i - 1];
                double here = s * message.applyAsDouble((LEVELS[i] + next) / 2);
                weights[which * TailKernel.WIDTH + i] = (float) (StrictMath.exp(-here) - StrictMath.exp(-below));
                weights[which * TailKernel.WIDTH + TailKernel.POINTS + i] =
                        (float) (StrictMath.exp(here) - StrictMath.exp(below));
                below = here;
            }
        }
        return weights;
    }

    /** Turns the two sums at a place into the mean and the variance of the Gaussian that has them. */
    static void toMoments(float[] sums, int place) {
        float low = log(1 + sums[2 * place]) * (float) (1 / LOW_S);
        float high = log(1 + sums[2 * place + 1]) * (float) (1 / HIGH_S);
        float variance = (high - low) * (float) (2 / (HIGH_S - LOW_S));
        sums[2 * place] = variance * (float) (LOW_S / 2) - low;
        sums[2 * place + 1] = variance;
    }

    private static float log(float value) {
        int index = 2
                * (Math.min(LAST_PIECE, Math.max(FIRST_PIECE, Float.floatToRawIntBits(value) >> DROPPED_BITS))
                        - FIRST_PIECE);
        return LOG_LINES[index] + LOG_LINES[index + 1] * value;
    }
}
