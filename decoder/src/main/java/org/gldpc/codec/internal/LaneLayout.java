package org.gldpc.codec.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Schedule;
import org.gldpc.lifting.internal.EdgeTable;

/**
 * Where a lifted code's values lie, so that a kernel needs nothing but whole-vector loads and stores.
 *
 * <p>A column holds its Z bits for F frames interleaved, so a circulant shift by s is a rotation by s F. F is 1 for a
 * large Z and a whole vector for Z = 1. Each column is followed by a halo, a copy of its first vector, so that a load
 * can run past its end. {@link LaneRoutes} says how columns move during a pass.
 *
 * <p>A <i>step</i> is one edge for one vector of checks. Steps run by row, then vector, then group.
 */
final class LaneLayout {
    /** With an array's header, so many bytes put the first value on a cache line. */
    private static final int BYTES_BEFORE_A_LINE = 48;

    final int lanes;
    final int lifting;
    final int frames;
    /** The values in a column, and the vectors that cover them. */
    final int span;

    final int vectors;
    /** Whether rotations split vectors; if not, all is done in place. */
    final boolean hasHalos;
    /** Whether a layer meets a bit more than once. Rows then write to scratch space, and their changes are added up later. */
    final boolean deferred;
    /** Whether rows store their columns in their own rotation. */
    final boolean rotates;

    /** The values in a column's buffer, halo included. */
    final int bufferLength;

    final int endOfHomes;
    final LaneRoutes routes;
    final int[] firstStep;
    /** For each row, the edges in its three groups. */
    final int[] groupSizes;

    final boolean[] isCw;
    final int[] home;
    /** The bit that each column's home starts with. */
    final int[] rotation;
    /** Where each bit of frame 0 starts. */
    final int[] place;

    LaneLayout(Code code, DecoderPlan plan, int lanes, int bytesInLane) {
        EdgeTable edges = new EdgeTable(code);
        lifting = code.lifting();
        this.lanes = lanes;
        deferred = plan.schedule() == Schedule.FLOODING || edges.hasParallelEdges();
        frames = Interleaving.frames(code, plan, lanes, deferred);
        span = lifting * frames;
        vectors = (span + lanes - 1) / lanes;
        hasHalos = frames < lanes;
        int origin = BYTES_BEFORE_A_LINE / bytesInLane;
        bufferLength = (vectors + (hasHalos ? 1 : 0)) * lanes;
        endOfHomes = origin + code.columns() * bufferLength;
        rotates = hasHalos && !deferred;
        home = IntStream.range(0, code.columns())
                .map(column -> origin + column * bufferLength)
                .toArray();
        rotation = rotationsAtHome(edges);
        place = IntStream.range(0, code.bits()).map(this::placeAtHome).toArray();
        firstStep = Arrays.stream(edges.rowStart).map(edge -> edge * vectors).toArray();
        groupSizes = groupSizesOf(edges);
        isCw = cwRowsOf(code);
        routes = new LaneRoutes(this, code, edges, plan);
    }

    int degree(int row) {
        return groupSizes[3 * row] + groupSizes[3 * row + 1] + groupSizes[3 * row + 2];
    }

    /** A column comes home in the rotation of its last row. */
    private int[] rotationsAtHome(EdgeTable edges) {
        return Arrays.stream(edges.ofColumn)
                .mapToInt(own -> rotates && own.length > 0 ? edges.shift[own[own.length - 1]] : 0)
                .toArray();
    }

    private int placeAtHome(int bit) {
        int column = bit / lifting;
        return home[column] + Math.floorMod(bit - rotation[column], lifting) * frames;
    }

    private static int[] groupSizesOf(EdgeTable edges) {
        int[] sizes = new int[3 * (edges.rowStart.length - 1)];
        for (int edge = 0; edge < edges.count; edge++) {
            sizes[3 * edges.row[edge] + edges.group[edge]]++;
        }
        return sizes;
    }

    private static boolean[] cwRowsOf(Code code) {
        boolean[] isCw = new boolean[code.rows().size()];
        for (int row = 0; row < isCw.length; row++) {
            isCw[row] = code.rows().get(row).check() == Check.CW;
        }
        return isCw;
    }
}
