package org.gldpc.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Solves the parity checks for some unknown bits: substitution for most, dense elimination for the gap that is left. */
public final class Elimination {

    private final SparseMatrix matrix;
    private final Peeling peeling;
    /** For each check, its part in the sums of checks from which substitution has removed every pivot bit. */
    private final long[][] weights;

    private final Basis gap;
    private final List<Integer> gapBits = new ArrayList<>();

    public Elimination(SparseMatrix matrix, Peeling peeling) {
        this.matrix = matrix;
        this.peeling = peeling;
        int size = peeling.unusedChecks.length;

        weights = new long[matrix.checks()][];
        Arrays.fill(weights, new long[Basis.words(size)]);
        for (int i = 0; i < size; i++) {
            weights[peeling.unusedChecks[i]] = new long[Basis.words(size)];
            Basis.flip(weights[peeling.unusedChecks[i]], i);
        }
        for (int step = peeling.pivotBits.length - 1; step >= 0; step--) {
            weights[peeling.pivotChecks[step]] = gapColumn(peeling.pivotBits[step]);
        }
        gap = new Basis(size);
        for (int bit : peeling.setAside) {
            include(bit);
        }
    }

    public int rank() {
        return peeling.pivotBits.length + gap.size();
    }

    /** Makes one more bit an unknown if that raises the rank, and says whether it did. */
    public boolean include(int bit) {
        boolean independent = !gap.isFull() && gap.add(gapColumn(bit));
        if (independent) {
            gapBits.add(bit);
        }
        return independent;
    }

    /** The unknowns that the checks leave free. */
    public int[] freeBits() {
        Set<Integer> solved = new HashSet<>(gapBits);
        return Arrays.stream(peeling.setAside)
                .filter(bit -> !solved.contains(bit))
                .toArray();
    }

    /** Sets the unknowns, but for the free ones, so that every check holds. */
    public void solve(byte[] word) {
        substitute(word);
        long[] syndrome = new long[Basis.words(peeling.unusedChecks.length)];
        for (int i = 0; i < peeling.unusedChecks.length; i++) {
            if (matrix.parity(peeling.unusedChecks[i], word) != 0) {
                Basis.flip(syndrome, i);
            }
        }
        long[] flips = Objects.requireNonNull(gap.express(syndrome), "the unknowns do not span the checks");
        for (int i = 0; i < gapBits.size(); i++) {
            if (Basis.get(flips, i)) {
                word[gapBits.get(i)] ^= 1;
            }
        }
        substitute(word);
    }

    private void substitute(byte[] word) {
        for (int step = 0; step < peeling.pivotBits.length; step++) {
            word[peeling.pivotBits[step]] ^= (byte) matrix.parity(peeling.pivotChecks[step], word);
        }
    }

    private long[] gapColumn(int bit) {
        long[] sum = new long[Basis.words(peeling.unusedChecks.length)];
        for (int check : matrix.checksOf(bit)) {
            Basis.addTo(sum, weights[check], 0);
        }
        return sum;
    }
}
