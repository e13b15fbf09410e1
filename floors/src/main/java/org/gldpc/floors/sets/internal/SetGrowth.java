package org.gldpc.floors.sets.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ColumnBits;
import org.gldpc.floors.Distance;
import org.gldpc.parallel.Workers;

/**
 * Grows sets from some bits. By symmetry, one bit of each column is enough to start from.
 *
 * @param width the sets of each size that are grown further
 * @param mostUnsatisfied for each size, the most unsatisfied checks of a set that is worth returning
 */
public record SetGrowth(Code code, int[] roots, int width, int mostSize, int[] mostUnsatisfied, long seed)
        implements Workers.Task<int[][]> {
    public static final int LEAST_SIZE = 3;
    /** Sets are grown to this size at least, and further only in a code whose lightest word is larger. */
    public static final int USUAL_SIZE = 14;

    public static final int MOST_SIZE = 32;

    /** The harmful sets are mostly parts of light words. */
    public static int sizeFor(Distance light) {
        int word = light.words().get(0).size();
        return word <= USUAL_SIZE + 2 ? USUAL_SIZE : Math.min(MOST_SIZE, word + 2);
    }

    /** The first bit of each column that has any but filler. */
    public static int[] rootsOf(Code code) {
        ColumnBits bits = ColumnBits.of(code);
        return IntStream.range(0, code.columns())
                .filter(column -> bits.filler(column) < code.lifting())
                .map(column -> column * code.lifting())
                .toArray();
    }

    @Override
    public int[][] run() {
        Beam beam = new Beam(new TannerGraph(code), new Circulants(code), width, seed);
        List<int[]> found = new ArrayList<>();
        for (int root : roots) {
            beam.growFrom(root, mostSize, (set, unsatisfied, place) -> {
                if (set.length >= LEAST_SIZE && place <= 16 + width / 8 && unsatisfied <= mostUnsatisfied[set.length]) {
                    found.add(set);
                }
            });
        }
        return found.toArray(int[][]::new);
    }
}
