package org.gldpc.evolution.internal;

import java.util.Arrays;
import org.gldpc.evolution.Grid;

/** The kernels as their definitions read: the oracle of the tuned ones, and what runs without the Vector API. */
public final class PlainKernels implements Kernels {
    private final float floor;
    private double[] masses = new double[0];

    public PlainKernels(float floor) {
        this.floor = floor;
    }

    @Override
    public void sum(Pmf a, Pmf b, Pmf out) {
        int half = out.half;
        clearMasses(half);
        for (int i = a.low; i <= a.high; i++) {
            double weight = a.get(i);
            for (int j = b.low; j <= b.high; j++) {
                masses[half + Math.max(-half, Math.min(half, i + j))] += weight * b.get(j);
            }
        }
        out.set(masses, floor);
    }

    @Override
    public void fold(Pmf in, Folded out) {
        float positiveAbove = 0;
        float negativeAbove = 0;
        for (int k = in.half; k >= 0; k--) {
            out.planes[Folded.POSITIVE + k] = in.get(k);
            out.planes[out.negative + k] = k == 0 ? 0 : in.get(-k);
            out.planes[out.positiveAbove + k] = positiveAbove;
            out.planes[out.negativeAbove + k] = negativeAbove;
            positiveAbove += in.get(k);
            negativeAbove += in.get(-k);
        }
    }

    @Override
    public void minSum(Folded a, Folded b, Folded out) {
        for (int k = 0; k <= out.half; k++) {
            double aPlus = a.planes[Folded.POSITIVE + k];
            double aMinus = a.planes[a.negative + k];
            double aPlusAbove = a.planes[a.positiveAbove + k];
            double aMinusAbove = a.planes[a.negativeAbove + k];
            double bPlus = b.planes[Folded.POSITIVE + k];
            double bMinus = b.planes[b.negative + k];
            double bPlusAbove = b.planes[b.positiveAbove + k];
            double bMinusAbove = b.planes[b.negativeAbove + k];
            // The minimum is k if A is k and B at least k, or B is k and A above it.
            out.planes[Folded.POSITIVE + k] = flush(aPlus * (bPlus + bPlusAbove)
                    + aMinus * (bMinus + bMinusAbove)
                    + bPlus * aPlusAbove
                    + bMinus * aMinusAbove);
            out.planes[out.negative + k] = flush(aPlus * (bMinus + bMinusAbove)
                    + aMinus * (bPlus + bPlusAbove)
                    + bPlus * aMinusAbove
                    + bMinus * aPlusAbove);
            out.planes[out.positiveAbove + k] = flush(aPlusAbove * bPlusAbove + aMinusAbove * bMinusAbove);
            out.planes[out.negativeAbove + k] = flush(aPlusAbove * bMinusAbove + aMinusAbove * bPlusAbove);
        }
    }

    @Override
    public Combining sumProduct(Grid grid) {
        return new SumProductRule(grid);
    }

    @Override
    public Unfolding unfolding(Grid grid, Scaling scaling) {
        return (in, out) -> unfold(in, scaling, out);
    }

    private void unfold(Folded in, Scaling scaling, Pmf out) {
        int half = in.half;
        clearMasses(half);
        double total = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int k = 0; k <= half; k++) {
                double mass = in.planes[(sign > 0 ? Folded.POSITIVE : in.negative) + k];
                masses[half + sign * scaling.lower(k)] += mass * (1 - scaling.upperShare(k));
                masses[half + sign * Math.min(half, scaling.lower(k) + 1)] += mass * scaling.upperShare(k);
                total += mass;
            }
        }
        for (int i = 0; i < masses.length; i++) {
            masses[i] = flush(masses[i] / total);
        }
        out.set(masses, floor);
    }

    private void clearMasses(int half) {
        if (masses.length != 2 * half + 1) {
            masses = new double[2 * half + 1];
        }
        Arrays.fill(masses, 0);
    }

    /** Java has no flush-to-zero, and subnormal floats are slow. */
    static float flush(double mass) {
        return mass < Float.MIN_NORMAL ? 0 : (float) mass;
    }
}
