package org.gldpc.floors.sets.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** The sets of one size that leave as many checks unsatisfied, and how those that were tried have harmed the decoder. */
public final class SetKind {
    /** So many of each kind are tried before any kind is preferred. */
    private static final int FIRST_TRIED = 6;

    public final int size;
    public final int unsatisfied;

    /** Each by its least shift, with the number of its different shifts. */
    public final Map<BitGroup, Integer> sets = new LinkedHashMap<>();

    final Deque<BitGroup> untried = new ArrayDeque<>();
    private int taken;
    private int judged;
    private double harm;

    public SetKind(int size, int unsatisfied) {
        this.size = size;
        this.unsatisfied = unsatisfied;
    }

    public BitGroup take() {
        taken++;
        return untried.remove();
    }

    public void judge(double found) {
        judged++;
        harm += found;
    }

    /** The higher, the sooner its next set is tried. */
    double promise() {
        return taken < FIRST_TRIED
                ? 2.0 - (double) taken / FIRST_TRIED
                : judged == 0 || harm == 0 ? -taken : harm / judged;
    }

    public long count() {
        return sets.values().stream().mapToLong(Integer::longValue).sum();
    }
}
