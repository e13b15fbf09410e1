package org.gldpc.evolution.internal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gldpc.evolution.Grid;

/**
 * The density of 2 atanh(tanh(A/2) tanh(B/2)), each pair of bins going to its nearest bin.
 *
 * <p>The result lies within ln 2 of the smaller magnitude, so for each smaller magnitude the larger ones fall in a few
 * runs with one result each, and a run's mass is a difference of tail sums. It uses only the planes of masses.
 */
final class SumProductRule implements Kernels.Combining {
    private final int half;
    /** For each smaller magnitude: where each run of larger ones starts, and then where the last one ends. */
    private final int[][] runStarts;

    private final int[][] runResults;
    private final int[] resultOfEqual;
    private final double[] plusFrom;
    private final double[] minusFrom;
    private final double[] plus;
    private final double[] minus;

    SumProductRule(Grid grid) {
        half = grid.bins() / 2;
        runStarts = new int[half + 1][];
        runResults = new int[half + 1][];
        resultOfEqual = new int[half + 1];
        IntBinaryOperator rule = onBins(grid, 2 * half);
        for (int magnitude = 0; magnitude <= half; magnitude++) {
            int small = magnitude;
            IntUnaryOperator result = large -> rule.applyAsInt(small, large);
            resultOfEqual[small] = result.applyAsInt(small);
            runStarts[small] = IntStream.rangeClosed(small + 1, half + 1)
                    .filter(large -> large == small + 1
                            || large > half
                            || result.applyAsInt(large) != result.applyAsInt(large - 1))
                    .toArray();
            runResults[small] = Arrays.stream(runStarts[small])
                    .filter(large -> large <= half)
                    .map(result)
                    .toArray();
        }
        plusFrom = new double[half + 2];
        minusFrom = new double[half + 2];
        plus = new double[half + 1];
        minus = new double[half + 1];
    }

    /** The bin of the result, from the smaller and the larger magnitude, whose sum is at most this. */
    static IntBinaryOperator onBins(Grid grid, int mostSum) {
        double[] correction = IntStream.rangeClosed(0, mostSum)
                .mapToDouble(k -> StrictMath.log1p(StrictMath.exp(-k * grid.step())) / grid.step())
                .toArray();
        return (small, large) -> (int) Math.round(small + correction[large + small] - correction[large - small]);
    }

    @Override
    public void combine(Folded a, Folded b, Folded out) {
        Arrays.fill(plus, 0);
        Arrays.fill(minus, 0);
        addWhereSmaller(a, b);
        addWhereSmaller(b, a);
        for (int k = 0; k <= half; k++) {
            double aPlus = a.planes[Folded.POSITIVE + k];
            double aMinus = a.planes[a.negative + k];
            plus[resultOfEqual[k]] += aPlus * b.planes[Folded.POSITIVE + k] + aMinus * b.planes[b.negative + k];
            minus[resultOfEqual[k]] += aPlus * b.planes[b.negative + k] + aMinus * b.planes[Folded.POSITIVE + k];
        }
        for (int k = 0; k <= half; k++) {
            out.planes[Folded.POSITIVE + k] = PlainKernels.flush(plus[k]);
            out.planes[out.negative + k] = PlainKernels.flush(minus[k]);
        }
    }

    private void addWhereSmaller(Folded smaller, Folded larger) {
        for (int k = half; k >= 0; k--) {
            plusFrom[k] = plusFrom[k + 1] + larger.planes[Folded.POSITIVE + k];
            minusFrom[k] = minusFrom[k + 1] + larger.planes[larger.negative + k];
        }
        for (int k = 0; k < half; k++) {
            double smallPlus = smaller.planes[Folded.POSITIVE + k];
            double smallMinus = smaller.planes[smaller.negative + k];
            int[] starts = runStarts[k];
            int[] results = runResults[k];
            for (int run = 0; run < results.length; run++) {
                double runPlus = plusFrom[starts[run]] - plusFrom[starts[run + 1]];
                double runMinus = minusFrom[starts[run]] - minusFrom[starts[run + 1]];
                plus[results[run]] += smallPlus * runPlus + smallMinus * runMinus;
                minus[results[run]] += smallPlus * runMinus + smallMinus * runPlus;
            }
        }
    }
}
