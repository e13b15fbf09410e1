package org.gldpc.codec.internal;

import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;

/** How many frames share a kernel's vectors. One is best, where a column fills them. */
final class Interleaving {
    /** The least share of the lanes that must carry a bit before more frames are interleaved. */
    private static final double LEAST_FILL = 0.74;

    /** Copying a column's halo costs as much as this share of a vector's update. */
    private static final double HALO_WORK = 0.3;

    /** A tuned decoder runs its frames in step anyway, so a code that is this small takes a frame in every lane. */
    private static final int MOST_COST_SIDE_BY_SIDE = 6000;

    /** So does any code whose messages then still fit in the first-level cache, since it needs no halos and no rotations. */
    private static final int MOST_PLAIN_COST_SIDE_BY_SIDE = 1500;

    private Interleaving() {}

    /** A power of two, up to the lanes. Where changes are added up later, a column must be whole vectors. */
    static int frames(Code code, DecoderPlan plan, int lanes, boolean needsWholeVectors) {
        if (code.cost() <= (plan.isPlain() ? MOST_PLAIN_COST_SIDE_BY_SIDE : MOST_COST_SIDE_BY_SIDE)) {
            return lanes;
        }
        int frames = 1;
        while (frames < lanes && !isEnough(code.lifting() * frames, lanes, needsWholeVectors)) {
            frames *= 2;
        }
        return frames;
    }

    private static boolean isEnough(int span, int lanes, boolean needsWholeVectors) {
        double vectors = Math.ceil((double) span / lanes) + HALO_WORK;
        return span >= lanes && (needsWholeVectors ? span % lanes == 0 : span / (vectors * lanes) >= LEAST_FILL);
    }
}
