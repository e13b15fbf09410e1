package org.gldpc.codec.internal;

import java.util.List;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A tuned decoder in 16 bits. An offset is an LLR, so the unit is fixed, and offsets are rounded to it. Like
 * {@link FixedPoint}, it rounds to the nearest, and clips messages so that no sum of them can overflow.
 *
 * @param messageClip the largest magnitude of a message before scaling
 */
record TunedFixedPoint(int messageClip) implements Arithmetic {
    static final int UNITS_PER_LLR = 32;
    static final int ALPHA_STEPS = 128;

    /** Null where 16 bits cannot stand in for floats, or cannot hold every alpha exactly. */
    static @Nullable TunedFixedPoint of(Code code, DecoderPlan plan) {
        int clip = FixedPoint.messageClipOf(code, plan.rule(), plan.schedule());
        boolean exact =
                plan.passes().stream().flatMap(List::stream).allMatch(visit -> visit.alpha() * ALPHA_STEPS % 1 == 0);
        return clip > 0 && exact ? new TunedFixedPoint(clip) : null;
    }

    static int alphaSteps(Visit visit) {
        return (int) (visit.alpha() * ALPHA_STEPS);
    }

    static int offsetUnits(Visit visit) {
        return (int) Math.rint(visit.offset() * UNITS_PER_LLR);
    }

    @Override
    public float channel(float llr, float deviation) {
        return FixedPoint.clipped(llr * UNITS_PER_LLR);
    }

    @Override
    public float nothing() {
        return messageClip;
    }

    /** In two parts, since the whole product would overflow a lane. */
    @Override
    public float scaled(float magnitude, Visit visit) {
        int reduced = Math.max(0, (int) magnitude - offsetUnits(visit));
        return (reduced * (alphaSteps(visit) / 8) + (reduced * (alphaSteps(visit) % 8) >> 3) + 8) >> 4;
    }
}
