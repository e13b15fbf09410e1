package org.gldpc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A shared machine has slow spells of many seconds. So rivals take turns, and each keeps its best. */
final class Turns {
    static final int ROUNDS = 4;

    private Turns() {}

    /** In the order of the rivals. */
    static <T> List<T> bestOf(List<Supplier<T>> rivals, ToDoubleFunction<T> speed) {
        List<T> best = new ArrayList<>(rivals.stream().map(Supplier::get).toList());
        for (int round = 1; round < ROUNDS; round++) {
            for (int rival = 0; rival < rivals.size(); rival++) {
                T run = rivals.get(rival).get();
                if (speed.applyAsDouble(run) > speed.applyAsDouble(best.get(rival))) {
                    best.set(rival, run);
                }
            }
        }
        return best;
    }
}
