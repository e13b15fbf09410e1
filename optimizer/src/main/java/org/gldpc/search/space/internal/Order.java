package org.gldpc.search.space.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Row;
import org.gldpc.code.Visit;
import org.jspecify.annotations.Nullable;

/** The rows that a decoder visits, one after the other, without weights or passes. Immutable. */
public final class Order implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] visits;

    public Order(int... visits) {
        this.visits = visits;
    }

    /** Every row in turn, so many times. */
    public static Order plain(int rows, int iterations) {
        return new Order(IntStream.range(0, rows).toArray()).repeated(iterations);
    }

    /** The rows that a decoder visits, in a code of so many rows. */
    public static Order of(DecoderPlan plan, int rows) {
        return new Order(plan.passes().stream()
                .flatMap(List::stream)
                .flatMapToInt(visit -> IntStream.range(visit.firstRow(), visit.endRow(rows)))
                .toArray());
    }

    /** The row of each visit. Callers do not change it. */
    public int[] rows() {
        return visits;
    }

    /** The work for each unit of the lifting size. */
    public long work(List<Row> rows) {
        long work = 0;
        for (int row : visits) {
            work += rows.get(row).cost();
        }
        return work;
    }

    /** An order that is one small change away. */
    public Order changed(int rows, RandomGenerator random) {
        int from = random.nextInt(visits.length);
        // Most moves are short, since a visit that goes far lands beside another to the same row.
        int reach = 1 + random.nextInt(random.nextBoolean() ? Math.min(4, rows) : rows);
        int to = Math.max(0, Math.min(visits.length - 1, from + (random.nextBoolean() ? reach : -reach)));
        int kind = random.nextInt(visits.length > 1 ? 10 : 1);
        return switch (kind) {
            case 0 -> with(random.nextInt(visits.length + 1), random.nextInt(rows));
            case 1 -> without(from);
            case 2, 3 -> without(from).with(to, random.nextInt(rows));
            case 4 ->
                without(from)
                        .with(
                                random.nextInt(visits.length),
                                random.nextBoolean() ? visits[from] : random.nextInt(rows));
            case 5, 6 -> swapped(from, to);
            default -> moved(from, to);
        };
    }

    /** This order with the change that led from one order to another; empty unless it still has the stretch which that changed. */
    Optional<Order> withChange(Order before, Order after) {
        int[] old = before.visits;
        int from = Arrays.mismatch(old, after.visits);
        if (from < 0) {
            return Optional.of(this);
        }
        int to = old.length;
        int growth = after.visits.length - old.length;
        while (to > from && to + growth > from && old[to - 1] == after.visits[to + growth - 1]) {
            to--;
        }
        int first = Math.max(0, from - 1);
        int end = Math.min(old.length, to + 1);
        // Changes before the stretch may have moved it.
        for (int shift : new int[] {0, -1, 1}) {
            if (first + shift >= 0
                    && end + shift <= visits.length
                    && visits.length + growth > 0
                    && Arrays.equals(visits, first + shift, end + shift, old, first, end)) {
                int[] changed = Arrays.copyOf(visits, visits.length + growth);
                System.arraycopy(after.visits, from, changed, from + shift, to + growth - from);
                System.arraycopy(visits, to + shift, changed, to + shift + growth, visits.length - to - shift);
                return Optional.of(new Order(changed));
            }
        }
        return Optional.empty();
    }

    /** Without the visits to rows from this one on. */
    public Order below(int rows) {
        return new Order(Arrays.stream(visits).filter(row -> row < rows).toArray());
    }

    /** With one visit at another place. */
    Order moved(int from, int to) {
        return without(from).with(to, visits[from]);
    }

    public List<Integer> toList() {
        return Arrays.stream(visits).boxed().toList();
    }

    public static Order of(List<Integer> rows) {
        return new Order(rows.stream().mapToInt(Integer::intValue).toArray());
    }

    /** These visits so many times over. */
    public Order repeated(int times) {
        return new Order(IntStream.range(0, visits.length * times)
                .map(visit -> visits[visit % visits.length])
                .toArray());
    }

    public Order without(int place) {
        int[] fewer = Arrays.copyOf(visits, visits.length - 1);
        System.arraycopy(visits, place + 1, fewer, place, fewer.length - place);
        return new Order(fewer);
    }

    public Order with(int place, int row) {
        int[] more = Arrays.copyOf(visits, visits.length + 1);
        System.arraycopy(visits, place, more, place + 1, visits.length - place);
        more[place] = row;
        return new Order(more);
    }

    private Order swapped(int first, int second) {
        int[] other = visits.clone();
        other[first] = visits[second];
        other[second] = visits[first];
        return new Order(other);
    }

    /** Cuts the visits into at most so many passes of about equal work. Every weight is 1 and every offset 0. */
    public DecoderPlan toPlan(List<Row> rows, int count) {
        long all = Math.max(1, work(rows));
        List<List<Visit>> passes = new ArrayList<>();
        long done = 0;
        for (int place = 0; place < visits.length; place++) {
            int cost = rows.get(visits[place]).cost();
            if (passes.size() < count && (2 * done + cost) * count >= 2 * all * passes.size()) {
                passes.add(new ArrayList<>());
            }
            passes.get(passes.size() - 1).add(new Visit(visits[place], 1, 0));
            done += cost;
        }
        return DecoderPlan.of(passes, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order order && Arrays.equals(visits, order.visits);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(visits);
    }
}
