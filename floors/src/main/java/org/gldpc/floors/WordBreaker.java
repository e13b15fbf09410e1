package org.gldpc.floors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.floors.sets.internal.BitGroup;
import org.gldpc.floors.sets.internal.Circulants;
import org.gldpc.floors.sets.internal.TannerGraph;
import org.gldpc.lifting.internal.EdgeTable;
import org.gldpc.lifting.internal.ShiftSearch;
import org.gldpc.parallel.Workers;

/**
 * Breaks the lightest words of a long code, which are too large to grow and too dear to search for at every shift. It changes
 * one shift that carries the lightest word, searches the new code, and keeps the change if the words that are then known do less harm.
 */
final class WordBreaker {

    private final Workers workers;
    private final RandomGenerator seeds;

    /** Every word of any code that was searched, by its least shift. Most are words of the next code too. */
    private final Set<BitGroup> known = new LinkedHashSet<>();

    WordBreaker(List<int[]> words, Workers workers, RandomGenerator seeds) {

        this.workers = workers;
        this.seeds = seeds;
        words.stream().map(BitGroup::new).forEach(known::add);
    }

    /** The code with one shift changed, or as it is. */
    Code step(Code code, HarmModel model, IntPredicate isFreeColumn, Predicate<Code> isAllowed) {
        List<int[]> words = wordsOf(code);
        if (words.isEmpty()) {
            search(code);
            return code;
        }
        EdgeTable edges = new EdgeTable(code);
        // A new shift draws anew all the words on its column, so it goes to a column that few words meet.
        int edge = Arrays.stream(words.get(0))
                .flatMap(bit -> Arrays.stream(edges.ofColumn[bit / code.lifting()]))
                .filter(one -> edges.ofColumn[edges.column[one]].length > 1 && isFreeColumn.test(edges.column[one]))
                .mapToObj(one -> Map.entry(one, wordsOn(edges.column[one], words, code) * seeds.nextDouble(1, 2)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
        if (edge < 0) {
            return code;
        }
        int row = edges.row[edge];
        int inRow = edge - edges.rowStart[row];
        double[] cycles = ShiftSearch.cycleHarm(code, row, inRow);
        Arrays.setAll(cycles, shift -> cycles[shift] * seeds.nextDouble(1, 1.5));
        Code changed = IntStream.range(0, cycles.length)
                .boxed()
                .filter(shift -> !ShiftChoice.isTaken(code, row, inRow, shift))
                .sorted(Comparator.comparingDouble(shift -> cycles[shift]))
                .map(shift -> ShiftChoice.withShift(code, row, inRow, shift))
                .filter(isAllowed)
                .findFirst()
                .orElse(code);
        search(changed);
        return harmOf(changed, model) < harmOf(code, model) ? changed : code;
    }

    private static double wordsOn(int column, List<int[]> words, Code code) {
        return words.stream()
                        .filter(word -> Arrays.stream(word).anyMatch(bit -> bit / code.lifting() == column))
                        .count()
                + code.columnDegrees()[column];
    }

    private void search(Code code) {
        DistanceSearch search = new DistanceSearch(code, seeds.nextLong(), workers);
        search.glance();
        search.words().stream().map(BitGroup::new).forEach(known::add);
    }

    /** The lightest first. */
    List<int[]> wordsOf(Code code) {
        TannerGraph graph = new TannerGraph(code);
        Circulants circulants = new Circulants(code);
        return known.stream()
                .map(BitGroup::bits)
                .filter(word -> graph.unsatisfied(word) == 0)
                .sorted(Comparator.comparingInt(circulants::leastWeight))
                .toList();
    }

    private double harmOf(Code code, HarmModel model) {
        Circulants circulants = new Circulants(code);
        return wordsOf(code).stream()
                .mapToDouble(word -> model.harmOfAWord(circulants.leastWeight(word)))
                .sum();
    }
}
