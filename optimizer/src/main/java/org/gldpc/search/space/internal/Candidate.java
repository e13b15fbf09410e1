package org.gldpc.search.space.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.code.Row;

/**
 * What a search changes.
 *
 * @param base the number of its {@link Space} among those of the search
 * @param rows in the terms of that space's mask, which for a family is the order of sending
 * @param order the rows in the order in which an untuned decoder takes them
 * @param visits in a tuned search, those of each member's decoder; else none
 */
public record Candidate(int base, List<Row> rows, List<Integer> punctured, Order order, List<Order> visits)
        implements Serializable {
    Candidate withRows(List<Row> changed) {
        return new Candidate(base, changed, punctured, order, visits);
    }

    public Candidate withVisits(int member, Order changed) {
        List<Order> all = new ArrayList<>(visits);
        all.set(member, changed);
        return new Candidate(base, rows, punctured, order, List.copyOf(all));
    }

    /** The edges that only one of the two has. */
    public int distanceTo(Candidate other) {
        if (base != other.base) {
            return Integer.MAX_VALUE;
        }
        int distance = 0;
        for (int index = 0; index < rows.size(); index++) {
            BitSet edges = edgesOf(rows.get(index));
            edges.xor(edgesOf(other.rows.get(index)));
            distance += edges.cardinality();
        }
        return distance;
    }

    private static BitSet edgesOf(Row row) {
        BitSet edges = new BitSet();
        IntStream.range(0, row.degree()).forEach(edge -> edges.flip(3 * row.column(edge) + row.group(edge)));
        return edges;
    }
}
