package org.gldpc.codec.internal;

import java.util.Arrays;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.code.Visit;
import org.gldpc.lifting.internal.EdgeTable;
import org.jspecify.annotations.Nullable;

/**
 * Layered min-sum in 16 bits. Min-sum ignores scale, so the unit is a fixed share of the channel LLR's standard
 * deviation. Messages are clipped so that no sum of them can overflow.
 *
 * @param alphaSixteenths alpha, which must be a whole number of sixteenths
 * @param messageClip the largest magnitude of a message before scaling
 */
public record FixedPoint(int alphaSixteenths, int messageClip) implements Arithmetic {
    static final int UNITS_PER_DEVIATION = 64;
    static final int CHANNEL_CLIP = 4095;

    private static final int MOST_COLUMN_DEGREE = 32;

    /** Null where 16 bits cannot stand in for floats. */
    public static @Nullable FixedPoint of(Code code, DecoderSettings settings) {
        int clip = messageClipOf(code, settings.rule(), settings.schedule());
        double sixteenths = settings.alpha() * 16;
        boolean fits = clip > 0 && settings.offset() == 0 && sixteenths == Math.rint(sixteenths) && sixteenths >= 8;
        return fits ? new FixedPoint((int) sixteenths, clip) : null;
    }

    /** It is 0 where 16 bits will not do, whatever the weights. */
    static int messageClipOf(Code code, Rule rule, Schedule schedule) {
        int degree = Arrays.stream(code.columnDegrees()).max().orElseThrow();
        boolean fits = rule == Rule.MIN_SUM
                && schedule == Schedule.LAYERED
                && degree <= MOST_COLUMN_DEGREE
                && !new EdgeTable(code).hasParallelEdges();
        return fits ? Math.min(2047, (Short.MAX_VALUE - CHANNEL_CLIP) / degree) : 0;
    }

    static float clipped(float units) {
        return (float) Math.max(-CHANNEL_CLIP, Math.min(CHANNEL_CLIP, Math.rint(units)));
    }

    @Override
    public float channel(float llr, float deviation) {
        return clipped(llr * (UNITS_PER_DEVIATION / deviation));
    }

    @Override
    public float nothing() {
        return messageClip;
    }

    @Override
    public float scaled(float magnitude, Visit visit) {
        return ((int) magnitude * alphaSixteenths + 8) >> 4;
    }
}
