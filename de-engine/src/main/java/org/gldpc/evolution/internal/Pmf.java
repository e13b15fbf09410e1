package org.gldpc.evolution.internal;

import java.util.Arrays;
import org.gldpc.channel.internal.BiAwgn;
import org.gldpc.evolution.Grid;
import org.gldpc.platform.internal.Vectors;

/** A reusable buffer for the masses of the bins {@code -half} to {@code half}. All outside {@code low..high} are 0. */
public final class Pmf {
    /** The widest vector, in floats. Bin 0 sits at a multiple of it. */
    static final int LANES = 16;
    /** Zeros on both sides, as far as a tile of {@link VectorConvolution} reaches past the grid. More would crowd the cache. */
    private static final int PADDING_BELOW = roundUp(10 * Vectors.floatLanes());

    private static final int PADDING_ABOVE = 8 * Vectors.floatLanes();

    /** Limits count this padding on each side, so that they are the same on every processor. */
    static final int MOST_PADDING = 12 * LANES;
    /** With 16 bytes of array header, this puts bin 0 on a cache line where objects are aligned to one. */
    static final int ALIGNMENT = 12;

    /** Errors come from the lower tail. What the upper one has under this is lost in a float's rounding of the whole. */
    private static final float UPPER_FLOOR = 1e-9f;

    final int half;
    /** The index of bin 0. */
    final int zero;

    float[] mass;
    int low;
    int high;

    /** All mass at 0. */
    public Pmf(Grid grid) {
        half = grid.bins() / 2;
        zero = ALIGNMENT + PADDING_BELOW + roundUp(half);
        mass = new float[zero + roundUp(half + 1) + PADDING_ABOVE];
        mass[zero] = 1;
    }

    static int roundUp(int count) {
        return (count + LANES - 1) / LANES * LANES;
    }

    public float get(int bin) {
        return mass[zero + bin];
    }

    void setPoint(int bin) {
        clear();
        low = bin;
        high = bin;
        mass[zero + bin] = 1;
    }

    /** Takes the masses of all bins, lowest first. */
    public void set(double[] masses, float floor) {
        for (int bin = -half; bin <= half; bin++) {
            mass[zero + bin] = (float) masses[bin + half];
        }
        trim(-half, half, floor);
    }

    /** The Gaussian channel LLR of a 0 in each bin, with the tails in the end bins. */
    public static double[] gaussian(Grid grid, double esN0Db) {
        return BiAwgn.binned(grid.bins() / 2, grid.step(), esN0Db);
    }

    void clear() {
        Arrays.fill(mass, zero + low, zero + high + 1, 0);
    }

    /** Sets the support to these bins, less the negligible masses at both ends. */
    void trim(int from, int to, float floor) {
        float[] values = mass;
        int first = zero + from;
        int last = zero + to;
        while (first < last && values[first] < floor) {
            values[first++] = 0;
        }
        while (last > first && values[last] < Math.max(floor, UPPER_FLOOR)) {
            values[last--] = 0;
        }
        low = first - zero;
        high = last - zero;
    }

    /** Trades contents with another buffer. */
    void swap(Pmf other) {
        float[] otherMass = other.mass;
        int otherLow = other.low;
        int otherHigh = other.high;
        other.mass = mass;
        other.low = low;
        other.high = high;
        mass = otherMass;
        low = otherLow;
        high = otherHigh;
    }

    /** P(A + B &lt; 0) + P(A + B = 0) / 2, without forming the sum. */
    static double errorOfSum(Pmf a, Pmf b) {
        double below = 0;
        double error = 0;
        for (int bin = b.low; bin <= -a.low; bin++) {
            double at = b.get(bin);
            error += a.get(-bin) * (below + at / 2);
            below += at;
        }
        return error;
    }
}
