package org.gldpc.floors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.floors.sets.internal.Beam;
import org.gldpc.floors.sets.internal.Circulants;
import org.gldpc.floors.sets.internal.TannerGraph;
import org.gldpc.lifting.internal.ShiftSearch;
import org.gldpc.parallel.Workers;

/**
 * Finds the least harmful shift for one edge of a lifted code. It takes the edge's circulant out, and grows sets from a bit of
 * its column. Wherever such a set leaves a check of the edge's row unsatisfied, one shift would close it. So one search weighs every shift. That fails in a short code, whose sets meet the column several times, so there each shift is tried in turn.
 *
 * @param mostSize the largest sets to grow
 *
 * @param leastGain less harm than this is not worth a change, which also draws anew the sets that the search cannot see
 */
record ShiftChoice(Code code, int row, int edge, HarmModel model, int width, int mostSize, double leastGain, long seed)
        implements Workers.Task<int[]> {
    /** A new shift must be this much better, since the search is not complete. */
    private static final double CLEARLY = 0.85;

    /** Short cycles cost in the waterfall, and make the sets that a search does not see, so only this share of the shifts, by their cycles, is open. */
    private static final double OPEN_SHARE = 0.22;

    private static final int SHORT_COST = 3000;
    private static final int MOST_TRIED_IN_TURN = 4;

    /** Only the tightest of each size are weighed: one in so many. */
    private static final int WEIGHED_SHARE = 10;

    /** The shifts that are clearly better than the edge's own, the best first. */
    @Override
    public int[] run() {
        double[] cycles = ShiftSearch.cycleHarm(code, row, edge);
        int own = code.rows().get(row).shift(edge);
        List<Integer> open = IntStream.range(0, cycles.length)
                .boxed()
                .filter(shift -> !isTaken(code, row, edge, shift))
                .sorted(Comparator.comparingDouble(shift -> cycles[shift]))
                .limit((long) Math.min(
                        isShort(code) ? MOST_TRIED_IN_TURN : cycles.length, Math.ceil(OPEN_SHARE * cycles.length)))
                .toList();
        double[] harm = isShort(code) ? new double[cycles.length] : harmOfSets();
        if (isShort(code)) {
            Stream.concat(Stream.of(own), open.stream())
                    .forEach(shift -> harm[shift] = harmThroughTheColumn(withShift(code, row, edge, shift)));
        }
        return open.stream()
                .filter(shift -> harm[shift] < CLEARLY * harm[own] - leastGain)
                .sorted(Comparator.comparingDouble(shift -> harm[shift]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static boolean isShort(Code code) {
        return code.cost() < SHORT_COST;
    }

    /** A set with several bits in the column is found from each of them. */
    private double harmThroughTheColumn(Code changed) {
        int lifting = code.lifting();
        int column = code.rows().get(row).column(edge);
        TannerGraph graph = new TannerGraph(changed);
        Circulants circulants = new Circulants(changed);
        double[] harm = {0};
        new Beam(graph, circulants, width, seed).growFrom(column * lifting, mostSize, (set, unsatisfied, place) -> {
            if (place < width / WEIGHED_SHARE) {
                double correction = Arrays.stream(HarmModel.checkKinds(graph.syndrome(set), lifting))
                        .mapToDouble(kind -> model.byCheck()[kind])
                        .sum();
                harm[0] += model.harm(circulants.weightOf(set, 0), unsatisfied, correction)
                        / Arrays.stream(set)
                                .filter(bit -> bit / lifting == column)
                                .count();
            }
        });
        return harm[0];
    }

    static Code withShift(Code code, int row, int edge, int shift) {
        List<Row> rows = new ArrayList<>(code.rows());
        int[] shifts = rows.get(row).shifts();
        shifts[edge] = shift;
        rows.set(row, rows.get(row).withShifts(shifts));
        return code.toBuilder().rows(rows).build();
    }

    /** Whether the edge has it already, or a parallel edge does. */
    static boolean isTaken(Code code, int row, int edge, int shift) {
        Row own = code.rows().get(row);
        return IntStream.range(0, own.degree())
                .anyMatch(other -> own.column(other) == own.column(edge) && own.shift(other) == shift);
    }

    private double[] harmOfSets() {
        Closings closings = new Closings();
        new Beam(closings.graph, closings.circulants, width, seed)
                .growFrom(closings.column * code.lifting(), mostSize, (set, unsatisfied, place) -> closings.add(set));
        return closings.harm;
    }

    /** Adds up, for each shift, the harm of the sets that it would close. */
    private final class Closings {
        private final int lifting = code.lifting();
        private final int column = code.rows().get(row).column(edge);
        private final int label = code.rows().get(row).group(edge) + 1;
        private final TannerGraph graph = new TannerGraph(code, row, edge);
        private final Circulants circulants = new Circulants(code);
        private final double[] harm = new double[lifting];
        private final int[] syndrome = new int[graph.ofCheck.length];

        void add(int[] set) {
            int weight = 0;
            for (int bit : set) {
                weight += circulants.timesSent(bit);
                flip(bit);
            }
            int[] failing = failingChecks(set);
            for (int check : failing) {
                if (check / lifting == row) {
                    close(set, weight, failing, check % lifting);
                }
            }
            Arrays.stream(failing).forEach(check -> syndrome[check] = 0);
        }

        private void flip(int bit) {
            for (int entry : graph.ofBit[bit]) {
                syndrome[TannerGraph.node(entry)] ^= TannerGraph.label(entry);
            }
        }

        private int[] failingChecks(int[] set) {
            int[] failing = new int[Long.SIZE];
            int count = 0;
            for (int bit : set) {
                for (int entry : graph.ofBit[bit]) {
                    int check = TannerGraph.node(entry);
                    if (syndrome[check] > 0) {
                        failing = count < failing.length ? failing : Arrays.copyOf(failing, 2 * count);
                        failing[count++] = check;
                        syndrome[check] = -syndrome[check];
                    }
                }
            }
            for (int i = 0; i < count; i++) {
                syndrome[failing[i]] = -syndrome[failing[i]];
            }
            return Arrays.copyOf(failing, count);
        }

        /** Check k meets bit k + shift, so the shift -k joins it to the root, and check k + t to the column's bit t. */
        private void close(int[] set, int weight, int[] failing, int check) {
            int unsatisfied = failing.length;
            double correction = 0;
            for (int other : failing) {
                correction += model.byCheck()[other / lifting * 4 + syndrome[other]];
            }
            int roots = 0;
            for (int bit : set) {
                if (bit / lifting == column) {
                    int before = syndrome[row * lifting + (check + bit) % lifting];
                    unsatisfied += before == 0 ? 1 : before == label ? -1 : 0;
                    correction += model.byCheck()[4 * row + (before ^ label)] - model.byCheck()[4 * row + before];
                    roots++;
                }
            }
            harm[(lifting - check) % lifting] += model.harm(weight, unsatisfied, correction) / roots;
        }
    }
}
