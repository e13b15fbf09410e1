package org.gldpc.lifting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.family.Family;
import org.gldpc.family.NestedGraph;

/**
 * Chooses the shifts of a nested graph at one lifting size. The core comes first, by its own degrees, since it has to serve
 * alone. Each stage then adds half as many rows again, and leaves the earlier shifts as they are.
 *
 * @param keptParity core rows whose shifts on the parity columns stay, mod the lifting size; may be empty
 */
public record FamilyLifter(NestedGraph graph, List<Row> keptParity, CycleWeights weights) {
    /** Empty if no shifts were found that make the core's parity part invertible. The core gets some care before the other rows are lifted. */
    public Optional<Family.Lifting> lift(int size, UnaryOperator<Code> careForCore, RandomGenerator random) {
        List<Row> done = List.of();
        for (int count = graph.coreRows();
                done.size() < graph.rows().size();
                count = Math.min(graph.rows().size(), count + (count + 1) / 2)) {
            ShiftSearch search = new ShiftSearch(stage(count), size, weights, random);
            for (int row = 0; row < done.size(); row++) {
                for (int edge = 0; edge < done.get(row).degree(); edge++) {
                    search.keep(row, edge, done.get(row).shift(edge));
                }
            }
            if (done.isEmpty()) {
                keepParity(search, size);
            }
            Optional<Code> lifted = search.run();
            if (lifted.isEmpty()) {
                return Optional.empty();
            }
            done = (done.isEmpty() ? careForCore.apply(lifted.get()) : lifted.get()).rows();
        }
        return Optional.of(new Family.Lifting(
                size,
                done.stream()
                        .map(row -> Arrays.stream(row.shifts()).boxed().toList())
                        .toList()));
    }

    private Code stage(int rows) {
        return Code.builder(graph.columns(rows), graph.rows().subList(0, rows))
                .punctured(graph.punctured())
                .information(
                        IntStream.range(0, graph.informationColumns()).boxed().toList())
                .build();
    }

    private void keepParity(ShiftSearch search, int size) {
        for (int row = 0; row < keptParity.size(); row++) {
            Row from = keptParity.get(row);
            List<Integer> columns =
                    Arrays.stream(graph.rows().get(row).columns()).boxed().toList();
            for (int edge = 0; edge < from.degree(); edge++) {
                if (from.column(edge) >= graph.informationColumns()) {
                    search.keep(row, columns.indexOf(from.column(edge)), from.shift(edge) % size);
                }
            }
        }
    }
}
