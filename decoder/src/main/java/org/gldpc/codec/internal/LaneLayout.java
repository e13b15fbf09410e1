package org.gldpc.codec.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.Schedule;
import org.gldpc.lifting.internal.EdgeTable;

/**
 * Where a lifted code's values lie, so that a kernel needs nothing but whole-vector loads and stores.
 *
 * <p>A column holds its Z bits for F frames interleaved, so a circulant shift by s is a rotation by s F. F is 1 for a
 * large Z and a whole vector for Z = 1. Each column is followed by a halo, a copy of its first vector, so that a load
 * can run past its end. A row stores each column in the rotation of its own checks, in a spare buffer, and the last row
 * of a column stores it back in its home.
 *
 * <p>A <i>step</i> is one edge for one vector of checks. Steps run by row, then vector, then group.
 */
final class LaneLayout {
    /** The least share of the lanes, halo work included, that must carry a bit before more frames are interleaved. */
    private static final double LEAST_FILL = 0.74;

    final int lanes;
    final int frames;
    /** The values in a column, and the vectors that cover them. */
    final int span;

    final int vectors;
    /** Whether rotations split vectors; if not, all is done in place. */
    final boolean hasHalos;
    /** Whether a layer meets a bit more than once. Rows then write to scratch space, and their changes are added up later. */
    final boolean deferred;
    /** The index of the first value: with the array header, one cache line. */
    final int origin;

    final int size;
    final int[] source;
    final int[] target;
    final int[] firstStep;
    /** For each row, the edges in its three groups. */
    final int[] groupSizes;

    final boolean[] isCw;
    final int[] home;
    /** The bit that each column's home starts with. */
    final int[] rotation;
    /** Where each bit of frame 0 lies between iterations. */
    final int[] place;

    LaneLayout(Code code, Schedule schedule, int lanes, int bytesInLane) {
        EdgeTable edges = new EdgeTable(code);
        int lifting = code.lifting();
        this.lanes = lanes;
        deferred = schedule == Schedule.FLOODING || edges.hasParallelEdges();
        frames = framesFor(lifting, lanes, deferred);
        span = lifting * frames;
        vectors = (span + lanes - 1) / lanes;
        hasHalos = frames < lanes;
        origin = 48 / bytesInLane;
        int buffer = (vectors + (hasHalos ? 1 : 0)) * lanes;
        boolean rotates = hasHalos && !deferred;
        home = IntStream.range(0, code.columns())
                .map(column -> origin + column * buffer)
                .toArray();
        rotation = Arrays.stream(edges.ofColumn)
                .mapToInt(own -> rotates && own.length > 0 ? edges.shift[own[own.length - 1]] : 0)
                .toArray();
        place = IntStream.range(0, code.bits())
                .map(bit -> at(bit / lifting, bit % lifting, 0))
                .toArray();

        int[] reads = new int[edges.count];
        int[] turns = new int[edges.count];
        int[] writes = new int[edges.count];
        int end = origin + code.columns() * buffer;
        for (int column = 0; column < code.columns(); column++) {
            int[] own = edges.ofColumn[column];
            for (int i = 0; i < own.length; i++) {
                boolean fromHome = i == 0 || !rotates;
                reads[own[i]] = fromHome ? home[column] : writes[own[i - 1]];
                turns[own[i]] = Math.floorMod(
                                edges.shift[own[i]] - (fromHome ? rotation[column] : edges.shift[own[i - 1]]), lifting)
                        * frames;
                // Home and a spare take turns, ending at home; an odd degree starts on a second spare.
                writes[own[i]] =
                        (own.length - i) % 2 == 0 ? end : i == 0 && own.length > 1 ? end + buffer : home[column];
            }
            end += !rotates || own.length < 2 ? 0 : buffer * (1 + own.length % 2);
        }

        source = new int[edges.count * vectors];
        target = new int[source.length];
        firstStep = Arrays.stream(edges.rowStart).map(edge -> edge * vectors).toArray();
        groupSizes = new int[3 * code.rows().size()];
        isCw = new boolean[code.rows().size()];
        int scratch = 0;
        for (int row = 0, step = 0; row < code.rows().size(); row++) {
            isCw[row] = code.rows().get(row).check() == Check.CW;
            int[] byGroup = IntStream.range(edges.rowStart[row], edges.rowStart[row + 1])
                    .boxed()
                    .sorted(Comparator.comparingInt(edge -> edges.group[edge]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int edge : byGroup) {
                groupSizes[3 * row + edges.group[edge]]++;
            }
            int layerStart = schedule == Schedule.FLOODING ? 0 : step;
            for (int offset = 0; offset < span; offset += lanes) {
                for (int edge : byGroup) {
                    source[step] = reads[edge] + (turns[edge] + offset) % span;
                    target[step] = deferred
                            ? end + (step - layerStart) * lanes
                            : rotates ? writes[edge] + offset : source[step];
                    step++;
                }
            }
            scratch = deferred ? Math.max(scratch, (step - layerStart) * lanes) : 0;
        }
        size = end + scratch;
    }

    /** Where a bit of a column lies between iterations, moved on by some values. */
    int at(int column, int bit, int offset) {
        return home[column] + Math.floorMod((bit - rotation[column]) * frames + offset, span);
    }

    int degree(int row) {
        return groupSizes[3 * row] + groupSizes[3 * row + 1] + groupSizes[3 * row + 2];
    }

    private static int framesFor(int lifting, int lanes, boolean wholeVectors) {
        int frames = 1;
        for (; frames < lanes; frames *= 2) {
            int span = lifting * frames;
            double fill = span / ((Math.ceil((double) span / lanes) + 0.3) * lanes);
            if (span >= lanes && (wholeVectors ? span % lanes == 0 : fill >= LEAST_FILL)) {
                break;
            }
        }
        return frames;
    }
}
