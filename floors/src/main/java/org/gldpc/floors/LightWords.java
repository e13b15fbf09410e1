package org.gldpc.floors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.floors.sets.internal.BitGroup;
import org.gldpc.floors.sets.internal.Circulants;
import org.jspecify.annotations.Nullable;

/**
 * The words that were found within a few weights of the lightest. Each stands for all its cyclic shifts, which have other weights
 * where a column is sent in part, and are no words where they meet a filler bit.
 */
final class LightWords {
    /** How far above the least weight words are kept. */
    static final int SPAN = 4;

    private static final int MOST_POSITIONS = 1 << 24;
    private static final int MOST_SHOWN = 8;

    private final ParityChecks matrix;
    private final Circulants circulants;
    /** By the least of its shifts, the weights of each word's different shifts. */
    private final Map<BitGroup, Map<Integer, Integer>> orbits = new LinkedHashMap<>();

    private long positions;
    private int heaviestKept = Circulants.BARRED - 1;

    LightWords(Code code) {
        matrix = ParityChecks.of(code);
        circulants = new Circulants(code);
    }

    /** A heavier word is of no interest. */
    int heaviestKept() {
        return heaviestKept;
    }

    /** Says whether the word is new, and light enough. */
    boolean add(int[] bits) {
        if (circulants.weightOf(bits, 0) > heaviestKept) {
            return false;
        }
        BitGroup least = circulants.leastShift(bits);
        if (orbits.containsKey(least)) {
            return false;
        }
        requireWord(bits);
        Map<Integer, Integer> counts = new HashMap<>();
        for (int shift = 0, period = circulants.period(bits); shift < period; shift++) {
            counts.merge(circulants.weightOf(bits, shift), 1, Integer::sum);
        }
        orbits.put(least, counts);
        positions += bits.length;
        keepUpTo(Collections.min(counts.keySet()) + SPAN);
        while (positions > MOST_POSITIONS && heaviestKept > distance()) {
            keepUpTo(heaviestKept - 1);
        }
        return true;
    }

    /** Whether the words of the least weight alone fill the memory that they may have. */
    boolean isFull() {
        return positions > MOST_POSITIONS;
    }

    private void keepUpTo(int weight) {
        if (weight < heaviestKept) {
            heaviestKept = weight;
            orbits.values().removeIf(counts -> Collections.min(counts.keySet()) > weight);
            positions = orbits.keySet().stream()
                    .mapToLong(word -> word.bits().length)
                    .sum();
        }
    }

    private void requireWord(int[] bits) {
        BitSet syndrome = new BitSet();
        Arrays.stream(bits).flatMap(bit -> Arrays.stream(matrix.checksOf(bit))).forEach(syndrome::flip);
        if (bits.length == 0 || !syndrome.isEmpty()) {
            throw new IllegalStateException("a search gave bits that are no word of the code");
        }
    }

    /** One shift of each word, the lightest words first. */
    List<int[]> words() {
        return orbits.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        orbit -> Collections.min(orbit.getValue().keySet())))
                .map(orbit -> orbit.getKey().bits())
                .toList();
    }

    int distance() {
        return orbits.values().stream()
                .mapToInt(counts -> Collections.min(counts.keySet()))
                .min()
                .orElseThrow();
    }

    /** Every word that is lighter than the bound has been offered. */
    Distance summary(int lowerBound, @Nullable Long protographBound) {
        SortedMap<Integer, Long> spectrum = new TreeMap<>();
        orbits.values()
                .forEach(counts -> counts.forEach((weight, count) -> spectrum.merge(weight, (long) count, Long::sum)));
        int distance = spectrum.firstKey();
        List<Distance.Weight> start = spectrum.headMap(heaviestKept + 1).entrySet().stream()
                .map(entry -> new Distance.Weight(entry.getKey(), entry.getValue(), entry.getKey() < lowerBound))
                .toList();
        return new Distance(
                distance,
                distance <= lowerBound,
                lowerBound,
                start.get(0).count(),
                orbits.entrySet().stream()
                        .filter(orbit -> orbit.getValue().containsKey(distance))
                        .limit(MOST_SHOWN)
                        .map(orbit -> withWeight(orbit.getKey(), distance))
                        .toList(),
                start,
                protographBound);
    }

    private List<Integer> withWeight(BitGroup word, int weight) {
        int[] bits = word.bits();
        int[] light = circulants.shifted(
                bits,
                IntStream.range(0, circulants.lifting)
                        .filter(shift -> circulants.weightOf(bits, shift) == weight)
                        .findFirst()
                        .orElseThrow());
        requireWord(light);
        return Arrays.stream(light).boxed().toList();
    }
}
