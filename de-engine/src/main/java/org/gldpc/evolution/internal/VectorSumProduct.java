package org.gldpc.evolution.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.evolution.Grid;

/**
 * {@link SumProductRule} on the Vector API. Seen from the smaller magnitude, a run of larger ones and its result mostly lie
 * where they do for the next magnitude. So a <i>strip</i> serves one run for a whole vector of smaller magnitudes, and where
 * the lanes differ, each kind of lane has a strip of its own that weighs the others by 0.
 */
final class VectorSumProduct implements Kernels.Combining {
    private static final VectorSpecies<Float> FLOATS = VectorKernels.FLOATS;
    private static final int LANES = VectorKernels.LANES;

    /** The numbers of a strip: its first smaller magnitude, its first result, its two tails, and its weights. */
    private static final int STRIP = 5;

    private final int width;
    private final int[] strips;
    private final int[] equalStrips;
    private final float[] weights;

    /** The mass above each magnitude, of A and B with either sign, each followed by zeros. */
    private final float[] tails;

    private final int tailLength;

    /** The masses of either sign, with room on both sides. */
    private final float[] results;

    private final int minus;

    /** The larger magnitudes lie over {@code above} and up to {@code upTo} past the smaller, and the result lies {@code drop} under it. */
    private record Strip(int drop, int first, int above, int upTo) {}

    VectorSumProduct(Grid grid) {
        int half = grid.bins() / 2;
        width = new Folded(grid).width;
        tailLength = 2 * width;
        tails = new float[4 * tailLength];
        minus = width + 2 * LANES;
        results = new float[2 * minus];
        // By their drop first, so that a store is long done before a load overlaps it.
        Comparator<Strip> order = Comparator.comparingInt(Strip::drop)
                .thenComparingInt(Strip::first)
                .thenComparingInt(Strip::above)
                .thenComparingInt(Strip::upTo);
        Map<Strip, Integer> lanes = new TreeMap<>(order);
        Map<Strip, Integer> equalLanes = new TreeMap<>(order);
        IntBinaryOperator rule = SumProductRule.onBins(grid, 3 * half);
        for (int small = 0; small <= half; small++) {
            int first = small / LANES * LANES;
            equalLanes.merge(
                    new Strip(small - rule.applyAsInt(small, small), first, 0, 0), 1 << small - first, Integer::sum);
            for (int above = 0, upTo = 1; upTo <= half; upTo++) {
                int result = rule.applyAsInt(small, small + upTo);
                if (upTo == half || result != rule.applyAsInt(small, small + upTo + 1)) {
                    lanes.merge(new Strip(small - result, first, above, upTo), 1 << small - first, Integer::sum);
                    above = upTo;
                }
            }
        }
        List<Integer> masks = Stream.concat(lanes.values().stream(), equalLanes.values().stream())
                .distinct()
                .toList();
        weights = new float[masks.size() * LANES];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = masks.get(i / LANES) >> i % LANES & 1;
        }
        strips = table(lanes, masks);
        equalStrips = table(equalLanes, masks);
    }

    private static int[] table(Map<Strip, Integer> lanes, List<Integer> masks) {
        return lanes.entrySet().stream()
                .flatMapToInt(entry -> {
                    Strip strip = entry.getKey();
                    return IntStream.of(
                            Folded.POSITIVE + strip.first,
                            LANES + strip.first - strip.drop,
                            strip.first + strip.above,
                            strip.first + strip.upTo,
                            masks.indexOf(entry.getValue()) * LANES);
                })
                .toArray();
    }

    @Override
    public void combine(Folded a, Folded b, Folded out) {
        System.arraycopy(a.planes, a.positiveAbove, tails, 0, a.half);
        System.arraycopy(a.planes, a.negativeAbove, tails, tailLength, a.half);
        System.arraycopy(b.planes, b.positiveAbove, tails, 2 * tailLength, b.half);
        System.arraycopy(b.planes, b.negativeAbove, tails, 3 * tailLength, b.half);
        Arrays.fill(results, VectorKernels.BIAS);
        addUnequal(a.planes, b.planes);
        addEqual(a.planes, b.planes);
        System.arraycopy(results, LANES, out.planes, Folded.POSITIVE, out.half + 1);
        System.arraycopy(results, LANES + minus, out.planes, out.negative, out.half + 1);
        VectorKernels.sumAbove(out.planes, Folded.POSITIVE, width);
        VectorKernels.sumAbove(out.planes, out.negative, width);
    }

    private void addUnequal(float[] a, float[] b) {
        int[] table = strips;
        float[] above = tails;
        float[] sums = results;
        int length = tailLength;
        for (int strip = 0; strip < table.length; strip += STRIP) {
            int small = table[strip];
            int result = table[strip + 1];
            int from = table[strip + 2];
            int to = table[strip + 3];
            // Tails that were summed in another order may differ the wrong way by a rounding, and no mass may be
            // negative.
            FloatVector aRunPlus = FloatVector.fromArray(FLOATS, above, from)
                    .sub(FloatVector.fromArray(FLOATS, above, to))
                    .abs();
            FloatVector aRunMinus = FloatVector.fromArray(FLOATS, above, from + length)
                    .sub(FloatVector.fromArray(FLOATS, above, to + length))
                    .abs();
            FloatVector bRunPlus = FloatVector.fromArray(FLOATS, above, from + 2 * length)
                    .sub(FloatVector.fromArray(FLOATS, above, to + 2 * length))
                    .abs();
            FloatVector bRunMinus = FloatVector.fromArray(FLOATS, above, from + 3 * length)
                    .sub(FloatVector.fromArray(FLOATS, above, to + 3 * length))
                    .abs();
            FloatVector aPlus = FloatVector.fromArray(FLOATS, a, small);
            FloatVector aMinus = FloatVector.fromArray(FLOATS, a, small + width);
            FloatVector bPlus = FloatVector.fromArray(FLOATS, b, small);
            FloatVector bMinus = FloatVector.fromArray(FLOATS, b, small + width);
            FloatVector bias = FloatVector.broadcast(FLOATS, VectorKernels.BIAS);
            FloatVector weight = FloatVector.fromArray(FLOATS, weights, table[strip + 4]);
            aPlus.fma(bRunPlus, aMinus.fma(bRunMinus, bPlus.fma(aRunPlus, bMinus.fma(aRunMinus, bias))))
                    .fma(weight, FloatVector.fromArray(FLOATS, sums, result))
                    .intoArray(sums, result);
            aPlus.fma(bRunMinus, aMinus.fma(bRunPlus, bPlus.fma(aRunMinus, bMinus.fma(aRunPlus, bias))))
                    .fma(weight, FloatVector.fromArray(FLOATS, sums, result + minus))
                    .intoArray(sums, result + minus);
        }
    }

    private void addEqual(float[] a, float[] b) {
        FloatVector bias = FloatVector.broadcast(FLOATS, VectorKernels.BIAS);
        for (int strip = 0; strip < equalStrips.length; strip += STRIP) {
            int small = equalStrips[strip];
            int result = equalStrips[strip + 1];
            FloatVector aPlus = FloatVector.fromArray(FLOATS, a, small);
            FloatVector aMinus = FloatVector.fromArray(FLOATS, a, small + width);
            FloatVector bPlus = FloatVector.fromArray(FLOATS, b, small);
            FloatVector bMinus = FloatVector.fromArray(FLOATS, b, small + width);
            FloatVector weight = FloatVector.fromArray(FLOATS, weights, equalStrips[strip + 4]);
            aPlus.fma(bPlus, aMinus.fma(bMinus, bias))
                    .fma(weight, FloatVector.fromArray(FLOATS, results, result))
                    .intoArray(results, result);
            aPlus.fma(bMinus, aMinus.fma(bPlus, bias))
                    .fma(weight, FloatVector.fromArray(FLOATS, results, result + minus))
                    .intoArray(results, result + minus);
        }
    }
}
