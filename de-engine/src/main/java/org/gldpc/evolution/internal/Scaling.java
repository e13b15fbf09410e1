package org.gldpc.evolution.internal;

import org.gldpc.code.Visit;
import org.gldpc.code.internal.Correction;
import org.gldpc.evolution.Grid;

/** Corrects each magnitude; its mass is shared linearly between the two nearest bins. */
public final class Scaling {
    private final int[] lower;
    private final float[] upperShare;
    /** The largest magnitude that gets any mass. */
    final int reach;

    public Scaling(Grid grid, double alpha, double offset) {
        this(grid, grid.step(), Correction.LINEAR, new Visit(Visit.EVERY_ROW, alpha, offset));
    }

    /** A bin stands for so much, on the correction's scale. */
    Scaling(Grid grid, double unit, Correction correction, Visit visit) {
        int half = grid.bins() / 2;
        lower = new int[half + 1];
        upperShare = new float[half + 1];
        for (int magnitude = 0; magnitude <= half; magnitude++) {
            double target = correction.apply(magnitude * unit, visit) / unit;
            lower[magnitude] = (int) (target + 1e-9);
            upperShare[magnitude] = target - lower[magnitude] < 1e-9 ? 0 : (float) (target - lower[magnitude]);
        }
        reach = lower[half] + (upperShare[half] > 0 ? 1 : 0);
    }

    int lower(int magnitude) {
        return lower[magnitude];
    }

    float upperShare(int magnitude) {
        return upperShare[magnitude];
    }
}
