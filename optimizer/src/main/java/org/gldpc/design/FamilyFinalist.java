package org.gldpc.design;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Seeds;
import org.gldpc.family.Family;
import org.gldpc.family.FamilyRange;
import org.gldpc.family.NestedGraph;
import org.gldpc.family.internal.LiftingSizes;
import org.gldpc.lifting.internal.FamilyLifter;
import org.gldpc.parallel.Workers;
import org.gldpc.search.internal.FamilyFrame;
import org.gldpc.search.internal.Problem;
import org.gldpc.search.internal.Scored;

/** A champion of the search for a family, and one way to lift it. */
record FamilyFinalist(String label, FamilyFrame frame, NestedGraph graph, int way, long seed) implements Serializable {
    /** The champions of all the islands, best first, each in so many ways. */
    static List<FamilyFinalist> pick(Spec spec, SearchState state, int count, int ways) {
        record Place(int island, int place, Scored champion) {}
        List<Problem> problems = spec.problems();
        List<FamilyFinalist> finalists = new ArrayList<>();
        IntStream.range(0, problems.size())
                .boxed()
                .flatMap(island -> {
                    List<Scored> champions = state.islands().get(island).champions();
                    return IntStream.range(0, champions.size())
                            .mapToObj(place -> new Place(island, place, champions.get(place)));
                })
                .sorted(Comparator.comparingDouble(one -> one.champion().score()))
                .limit(count)
                .forEachOrdered(one -> {
                    FamilyFrame frame =
                            Objects.requireNonNull(problems.get(one.island()).frame());
                    for (int way = 0; way < ways; way++) {
                        finalists.add(new FamilyFinalist(
                                "island " + (one.island() + 1) + ", finalist " + (one.place() + 1) + ", lifting "
                                        + (way + 1),
                                frame,
                                frame.graphOf(one.champion().genome()),
                                way,
                                spec.search().seed()));
                    }
                });
        return finalists;
    }

    /** The family over a range, with the lifting sizes that this needs. */
    Family lifted(String name, FamilyRange range, Workers workers) {
        return new Family(
                name,
                graph,
                range,
                workers.run(sizesFor(range).map(size -> new Lifting(this, size)).toList()),
                List.of());
    }

    /** The same, one size after the other, with some care for each core before its extension is lifted. */
    Family lifted(String name, FamilyRange range, UnaryOperator<Code> careForCore) {
        return new Family(
                name,
                graph,
                range,
                sizesFor(range).map(size -> lift(size, careForCore)).toList(),
                List.of());
    }

    private Stream<Integer> sizesFor(FamilyRange range) {
        LiftingSizes sizes = frame.liftings();
        return sizes.sizes().stream()
                .filter(size -> size >= sizes.forK(range.leastK()) && size <= sizes.forK(range.mostK()));
    }

    private Family.Lifting lift(int size, UnaryOperator<Code> careForCore) {
        return new FamilyLifter(
                        graph, frame.keptCore(), Finalists.LIFTING_STYLES.get(way % Finalists.LIFTING_STYLES.size()))
                .lift(size, careForCore, Seeds.random(seed, -2, way, size))
                .orElseThrow(() -> new InvalidInputException(
                        "the starting core has no invertible lifting of size %d; try another seed or lifting size",
                        size));
    }

    private record Lifting(FamilyFinalist finalist, int size) implements Workers.Task<Family.Lifting> {
        @Override
        public Family.Lifting run() {
            return finalist.lift(size, core -> core);
        }
    }
}
