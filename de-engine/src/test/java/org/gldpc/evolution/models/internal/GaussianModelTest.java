package org.gldpc.evolution.models.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gldpc.catalog.Catalog;
import org.gldpc.channel.Channel;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("kernels")
class GaussianModelTest {
    /** One edge goes to another column, where it may be parallel to one that is there. */
    private static List<Row> withMovedEdge(Code code, Random random) {
        List<Row> rows = new ArrayList<>(code.rows());
        int index = random.nextInt(rows.size());
        Row row = rows.get(index);
        int[] columns = IntStream.range(0, row.degree()).map(row::column).toArray();
        columns[random.nextInt(columns.length)] = random.nextBoolean()
                ? columns[0]
                : random.nextInt(code.information().size());
        rows.set(index, row.check() == Check.CW ? Row.cw(columns, row.groups()) : Row.of(Check.SPC, columns));
        return rows;
    }

    private static int[] withChangedVisit(List<Integer> order, int rows, Random random) {
        List<Integer> changed = new ArrayList<>(order);
        if (random.nextBoolean()) {
            changed.remove(random.nextInt(changed.size()));
        }
        if (random.nextBoolean()) {
            changed.add(random.nextInt(changed.size()), random.nextInt(rows));
        }
        return changed.stream().mapToInt(row -> row).toArray();
    }

    @ParameterizedTest
    @CsvSource({"'nr:6000,5280', 3.0", "'nr:9001,5633', -0.1", "'cw:5760,2880', -2.0"})
    void eachLaneIsAsIfAloneAndChangesAsThePlainTwinDoes(String name, double esN0Db) {
        Code code = Catalog.get(name);
        int rows = code.rows().size();
        List<Integer> order =
                IntStream.range(0, 8 * rows).mapToObj(visit -> visit % rows).toList();
        GaussianModel model = new GaussianModel(code, Channel.BPSK);
        model.setEsN0Db(esN0Db);
        Random random = new Random(1);
        double widest = 0;
        for (int count : new int[] {ErrorModel.MOST_NEIGHBOURS, 3, ErrorModel.MOST_NEIGHBOURS}) {
            List<List<Row>> graphs = new ArrayList<>(List.of(code.rows()));
            List<int[]> orders = new ArrayList<>();
            orders.add(order.stream().mapToInt(row -> row).toArray());
            while (graphs.size() < count) {
                graphs.add(random.nextBoolean() ? withMovedEdge(code, random) : code.rows());
                orders.add(withChangedVisit(order, rows, random));
            }
            double[] logs = model.logErrors(graphs, orders);
            double first = model.logError(code.rows(), orders.get(0));
            for (int lane = 1; lane < count; lane++) {
                double change = model.logError(graphs.get(lane), orders.get(lane)) - first;
                assertThat(logs[lane] - logs[0]).isCloseTo(change, within(0.03 + 0.2 * Math.abs(change)));
                assertThat(logs[lane])
                        .isCloseTo(
                                model.logErrors(List.of(graphs.get(lane)), List.of(orders.get(lane)))[0],
                                within(0.005));
                widest = Math.max(widest, Math.abs(change));
            }
        }
        assertThat(widest).isGreaterThan(0.1);
    }

    @Test
    void theVectorReciprocalMatchesItsTableWhereThatIsExact() {
        int count = 20 * GraphLanes.LANES;
        float[] snrs = new float[GraphLanes.at(20)];
        for (int i = 0; i < count; i++) {
            snrs[GraphLanes.at(0) + i] = Math.scalb(1 + i % 16 / 16f, i / 16 - 16);
        }
        float[] reciprocals = snrs.clone();
        new VectorReciprocal().apply(reciprocals, snrs.length);
        for (int at = GraphLanes.at(0); at < snrs.length; at++) {
            assertThat((double) reciprocals[at]).isCloseTo(Reciprocal.of(snrs[at]), withinPercentage(1));
        }
    }
}
