package org.gldpc.evolution.models.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.code.Row;

/** A cheap stand-in for density evolution. It proposes candidates, and never gives a figure that is reported. It serves one thread. */
public interface ErrorModel {
    /** A row may have so many times as many edges as there are columns, or as many as any row of the first graph had. */
    int MOST_EDGES_FOR_A_COLUMN = 3;

    /** The graphs that {@link #logErrors} takes at once. */
    int MOST_NEIGHBOURS = 16;

    void setEsN0Db(double esN0Db);

    /** The log of the mean error of the information columns, after these rows are visited in this order. */
    double logError(List<Row> rows, int[] order);

    /** The same for several graphs and their orders, which differ little from the first. Only the differences of the results hold. */
    default double[] logErrors(List<List<Row>> graphs, List<int[]> orders) {
        return IntStream.range(0, graphs.size())
                .mapToDouble(i -> logError(graphs.get(i), orders.get(i)))
                .toArray();
    }
}
