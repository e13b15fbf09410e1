package org.gldpc.codec.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.code.Row;

/** Where the columns of a {@link LaneLayout} lie between two passes, for the tests that read them there. */
final class LaneStance {
    /** The vectors of each binary check, one after the other, and where each check ends. */
    final int[] checkSources;

    final int[] checkEnds;

    /** Every vector of the word. */
    final int[] wordSources;

    private final LaneLayout layout;
    private final int[] buffer;
    private final int[] rotation;

    LaneStance(LaneLayout layout, List<Row> checks, int[] buffer, int[] rotation) {
        this.layout = layout;
        this.buffer = buffer.clone();
        this.rotation = rotation.clone();
        checkSources = new int[checks.stream().mapToInt(Row::degree).sum() * layout.vectors];
        checkEnds = new int[checks.size() * layout.vectors + 1];
        for (int check = 0, count = 0; check + 1 < checkEnds.length; check++) {
            Row row = checks.get(check / layout.vectors);
            for (int edge = 0; edge < row.degree(); edge++) {
                int column = row.column(edge);
                int turn = (row.shift(edge) - rotation[column]) * layout.frames;
                checkSources[count++] =
                        buffer[column] + Math.floorMod(turn + check % layout.vectors * layout.lanes, layout.span);
            }
            checkEnds[check + 1] = count;
        }
        // Last column first: parity bits are the likeliest to be wrong still.
        wordSources = IntStream.range(0, buffer.length * layout.vectors)
                .map(i -> buffer[buffer.length - 1 - i / layout.vectors] + i % layout.vectors * layout.lanes)
                .toArray();
    }

    /** Where a bit of a column lies for frame 0. */
    int place(int column, int bit) {
        int turned = bit - rotation[column];
        return buffer[column] + (turned + (layout.lifting & turned >> 31)) * layout.frames;
    }

    /** With one frame in the layout, a column is two runs of the word. */
    void copyOut(int column, Object values, Object word) {
        int rest = layout.lifting - rotation[column];
        System.arraycopy(values, buffer[column], word, column * layout.lifting + rotation[column], rest);
        System.arraycopy(values, buffer[column] + rest, word, column * layout.lifting, rotation[column]);
    }
}
