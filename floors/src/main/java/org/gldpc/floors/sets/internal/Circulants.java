package org.gldpc.floors.sets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ColumnBits;
import org.gldpc.code.internal.SentBits;

/**
 * The cyclic symmetry of a lifted code: turning every column by one shift maps checks to checks. Where a column is sent in
 * part, the shifts of some bits differ in weight, and one that meets a filler bit cannot go wrong at all.
 */
public final class Circulants {
    /** The weight of a filler bit. */
    public static final int BARRED = 1 << 24;

    public final int lifting;

    /** How often each bit is sent, or {@link #BARRED}. */
    private final int[] weights;

    public Circulants(Code code) {
        lifting = code.lifting();
        weights = new int[code.bits()];
        Arrays.stream(SentBits.positions(code)).forEach(bit -> weights[bit]++);
        Arrays.stream(ColumnBits.of(code).fillerPositions()).forEach(bit -> weights[bit] = BARRED);
    }

    boolean isFiller(int bit) {
        return weights[bit] == BARRED;
    }

    public int timesSent(int bit) {
        return isFiller(bit) ? 0 : weights[bit];
    }

    public int shifted(int bit, int shift) {
        return bit - bit % lifting + (bit + shift) % lifting;
    }

    /** Ascending. */
    public int[] shifted(int[] bits, int shift) {
        int[] moved = new int[bits.length];
        for (int i = 0; i < bits.length; i++) {
            moved[i] = shifted(bits[i], shift);
        }
        Arrays.sort(moved);
        return moved;
    }

    public int weightOf(int[] bits, int shift) {
        int weight = 0;
        for (int bit : bits) {
            weight = Math.min(BARRED, weight + weights[shifted(bit, shift)]);
        }
        return weight;
    }

    /** That of the lightest shift. */
    public int leastWeight(int[] bits) {
        return IntStream.range(0, lifting)
                .map(shift -> weightOf(bits, shift))
                .min()
                .orElseThrow();
    }

    /** The same for all shifts of the bits. It starts with bit 0 of their first column, so only such shifts are tried. */
    public BitGroup leastShift(int[] bits) {
        int column = Arrays.stream(bits).min().orElseThrow() / lifting;
        return new BitGroup(Arrays.stream(bits)
                .filter(bit -> bit / lifting == column)
                .mapToObj(bit -> shifted(bits, lifting - bit % lifting))
                .min(Arrays::compare)
                .orElseThrow());
    }

    /** How many of the shifts differ. */
    public int period(int[] bits) {
        int[] sorted = shifted(bits, 0);
        return IntStream.range(1, lifting)
                .filter(shift -> lifting % shift == 0 && Arrays.equals(shifted(bits, shift), sorted))
                .findFirst()
                .orElse(lifting);
    }

    /** The different shifts that meet no filler bit, in groups whose bits are sent alike, the lightest group first. */
    public List<int[]> alike(int[] bits) {
        Map<BitGroup, List<Integer>> groups = new LinkedHashMap<>();
        for (int shift = 0, period = period(bits); shift < period; shift++) {
            int[] pattern = new int[bits.length];
            for (int i = 0; i < bits.length; i++) {
                pattern[i] = weights[shifted(bits[i], shift)];
            }
            groups.computeIfAbsent(new BitGroup(pattern), absent -> new ArrayList<>())
                    .add(shift);
        }
        return groups.values().stream()
                .filter(shifts -> weightOf(bits, shifts.get(0)) < BARRED)
                .sorted(Comparator.comparingInt(shifts -> weightOf(bits, shifts.get(0))))
                .map(shifts -> shifts.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
