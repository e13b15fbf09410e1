package org.gldpc.evolution.models.internal;

import java.util.Arrays;
import java.util.List;
import org.gldpc.code.Check;
import org.gldpc.code.Row;

/**
 * Several graphs that are nearly alike, laid over each other so that a vector evolves one in each lane. It has every edge
 * that any of them has, with a 1 in the lanes that have it. It serves one thread.
 */
final class GraphLanes {
    static final int LANES = ErrorModel.MOST_NEIGHBOURS;
    private static final int NONE = -1;

    final int rows;

    /** Where the edges of each group of each row start, three to a row, and where the last ends. */
    final int[] starts;

    final boolean[] isCw;
    int[] columnOf = {};

    /** For each edge and lane, 1 or 0. */
    float[] present = {};

    private final int columns;

    /** The edges of the row in hand: a key of group and column, the lanes as bits, and the next edge of the same key. */
    private int[] keys = {};

    private int[] laneBits = {};
    private int[] nextAlike = {};
    private final int[] firstOfKey;
    private int count;

    GraphLanes(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        starts = new int[3 * rows + 1];
        isCw = new boolean[rows];
        firstOfKey = new int[3 * columns];
        Arrays.fill(firstOfKey, NONE);
    }

    /** Where the lanes of one value start in an array. With the array's header, that is on a cache line. */
    static int at(int index) {
        return 12 + index * LANES;
    }

    int edges() {
        return starts[3 * rows];
    }

    /** Lanes past the graphs get the first one. Rows past this one's number are left out. */
    void load(List<List<Row>> graphs) {
        for (int row = 0; row < rows; row++) {
            Row first = graphs.get(0).get(row);
            isCw[row] = first.check() == Check.CW;
            count = 0;
            int alike = (1 << LANES) - 1;
            for (int lane = 1; lane < graphs.size(); lane++) {
                Row own = graphs.get(lane).get(row);
                if (!own.equals(first)) {
                    alike &= ~(1 << lane);
                    add(own, 1 << lane);
                }
            }
            add(first, alike);
            writeRow(row);
        }
    }

    private void add(Row row, int lanes) {
        if (keys.length < count + row.degree()) {
            keys = Arrays.copyOf(keys, 2 * (count + row.degree()));
            laneBits = Arrays.copyOf(laneBits, keys.length);
            nextAlike = Arrays.copyOf(nextAlike, keys.length);
        }
        for (int edge = 0; edge < row.degree(); edge++) {
            int key = row.group(edge) * columns + row.column(edge);
            int place = firstOfKey[key];
            // A parallel edge finds its lanes taken, and goes on to the next.
            while (place != NONE && (laneBits[place] & lanes) != 0) {
                place = nextAlike[place];
            }
            if (place == NONE) {
                place = count++;
                keys[place] = key;
                laneBits[place] = 0;
                nextAlike[place] = firstOfKey[key];
                firstOfKey[key] = place;
            }
            laneBits[place] |= lanes;
        }
    }

    private void writeRow(int row) {
        int edge = starts[3 * row];
        if (columnOf.length < edge + count) {
            columnOf = Arrays.copyOf(columnOf, 2 * (edge + count));
            present = Arrays.copyOf(present, at(columnOf.length));
        }
        for (int group = 0; group < 3; group++) {
            for (int place = 0; place < count; place++) {
                int column = keys[place] - group * columns;
                if (column >= 0 && column < columns) {
                    firstOfKey[keys[place]] = NONE;
                    columnOf[edge] = column;
                    LaneFlags.write(laneBits[place], present, at(edge++));
                }
            }
            starts[3 * row + group + 1] = edge;
        }
    }
}
