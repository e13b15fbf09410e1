package org.gldpc.floors.sets.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.floors.Floor;
import org.jspecify.annotations.Nullable;

/** The sets that may trap the decoder, by their kind, and the hazards among them. */
public final class SetStore {
    /** Keeps the heap small. A kind that is full takes only the sets on which the decoder has failed. */
    private static final int MOST_OF_A_KIND = 20_000;

    private static final int MOST_SETS = 400_000;

    /** Of the ways in which the shifts of a set are sent, only the lightest few are tried. */
    private static final int MOST_PATTERNS = 4;

    /** A grown set is kept if it leaves at most so many more checks unsatisfied than the best of its size. */
    private static final int SLACK = 2;

    public final List<Hazard> hazards = new ArrayList<>();

    private final TannerGraph graph;
    private final Circulants circulants;
    private final Map<List<Integer>, SetKind> kinds = new LinkedHashMap<>();
    private final int[] leastUnsatisfied = new int[SetGrowth.MOST_SIZE + 1];
    private final Deque<BitGroup> suspects = new ArrayDeque<>();
    private final Set<BitGroup> tried = new HashSet<>();
    private int stored;

    public SetStore(Code code) {
        graph = new TannerGraph(code);
        circulants = new Circulants(code);
        Arrays.fill(leastUnsatisfied, Short.MAX_VALUE);
    }

    /** For each size, the most unsatisfied checks of a grown set that would still be kept. */
    public int[] mostUnsatisfied() {
        return IntStream.range(0, leastUnsatisfied.length)
                .map(size -> IntStream.rangeClosed(leastUnsatisfied[size], leastUnsatisfied[size] + SLACK)
                        .takeWhile(unsatisfied -> !isFull(kinds.get(List.of(size, unsatisfied))))
                        .max()
                        .orElse(leastUnsatisfied[size] - 1))
                .toArray();
    }

    private boolean isFull(@Nullable SetKind kind) {
        return kind != null && (kind.sets.size() >= MOST_OF_A_KIND || stored >= MOST_SETS);
    }

    /** Takes a set from the graph alone, and says whether it is new and of the best kind of its size. */
    public boolean addGrown(int[] bits) {
        SetKind kind = kindOf(bits);
        leastUnsatisfied[kind.size] = Math.min(leastUnsatisfied[kind.size], kind.unsatisfied);
        return kind.unsatisfied <= leastUnsatisfied[kind.size] + SLACK && addWord(bits, kind) && isBestOfItsSize(kind);
    }

    public void addWord(int[] bits) {
        addWord(bits, kindOf(bits));
    }

    private boolean addWord(int[] bits, SetKind kind) {
        BitGroup set = circulants.leastShift(bits);
        return !isFull(kind) && keep(set, kind) && kind.untried.add(set);
    }

    /** Takes the wrong bits of a failure, which are tried before all others. */
    public void addSuspect(int[] bits) {
        if (bits.length > 0 && stored < 2 * MOST_SETS) {
            BitGroup set = circulants.leastShift(bits);
            keep(set, kindOf(bits));
            suspects.push(set);
        }
    }

    private boolean keep(BitGroup set, SetKind kind) {
        if (kind.sets.containsKey(set)) {
            return false;
        }
        int[] bits = set.bits();
        stored++;
        kind.sets.put(set, (int) IntStream.range(0, circulants.period(bits))
                .filter(shift -> circulants.weightOf(bits, shift) < Circulants.BARRED)
                .count());
        return true;
    }

    public SetKind kindOf(int[] bits) {
        int unsatisfied = graph.unsatisfied(bits);
        return kinds.computeIfAbsent(
                List.of(bits.length, unsatisfied), absent -> new SetKind(bits.length, unsatisfied));
    }

    public Collection<SetKind> kinds() {
        return kinds.values();
    }

    public boolean isBestOfItsSize(SetKind kind) {
        return kind.size <= SetGrowth.MOST_SIZE && kind.unsatisfied <= leastUnsatisfied[kind.size];
    }

    /** About so many untried sets, the likeliest first, each with a reach of 0. Suspects get at most half of the places while others wait. */
    public List<Hazard> take(int count) {
        Queue<SetKind> open =
                new PriorityQueue<>(Comparator.comparingDouble(SetKind::promise).reversed());
        kinds.values().stream().filter(kind -> !kind.untried.isEmpty()).forEach(open::add);
        List<Hazard> taken = new ArrayList<>();
        while (taken.size() < count && !(open.isEmpty() && suspects.isEmpty())) {
            if (!suspects.isEmpty() && (open.isEmpty() || 2 * taken.size() < count)) {
                addPatterns(suspects.pop(), taken);
                continue;
            }
            SetKind kind = open.remove();
            addPatterns(kind.take(), taken);
            if (!kind.untried.isEmpty()) {
                open.add(kind);
            }
        }
        return taken;
    }

    private void addPatterns(BitGroup set, List<Hazard> taken) {
        if (tried.add(set)) {
            circulants.alike(set.bits()).stream()
                    .map(shifts -> new Hazard(set.bits(), shifts, circulants.weightOf(set.bits(), shifts[0]), 0))
                    .filter(hazard -> hazard.weight() > 0)
                    .limit(MOST_PATTERNS)
                    .forEach(taken::add);
        }
    }

    /** Records how a set that was taken has fared. */
    public void judge(Hazard hazard, double margin) {
        boolean isHarmful = Double.isFinite(hazard.reach());
        kindOf(hazard.bits()).judge(isHarmful ? hazard.harm(margin) : 0);
        if (isHarmful) {
            hazards.add(hazard);
        }
    }

    public Floor.TrappingSet describe(SetKind kind, double share, int[] example) {
        int[] bits = circulants.shifted(example, circulants.alike(example).get(0)[0]);
        List<List<Integer>> checks = new ArrayList<>();
        List<List<Integer>> failing = new ArrayList<>();
        graph.syndrome(bits)
                .forEach((check, sum) -> (sum == 0 ? checks : failing)
                        .add(Arrays.stream(graph.ofCheck[check])
                                .map(TannerGraph::node)
                                .filter(bit -> Arrays.binarySearch(bits, bit) >= 0)
                                .boxed()
                                .toList()));
        return new Floor.TrappingSet(
                kind.size,
                kind.unsatisfied,
                kind.count(),
                share,
                Arrays.stream(bits).boxed().toList(),
                checks,
                failing);
    }
}
