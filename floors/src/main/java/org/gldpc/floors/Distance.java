package org.gldpc.floors;

import java.util.List;
import org.gldpc.floors.sets.internal.Gaussian;
import org.gldpc.floors.sets.internal.NoisyDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The light words of a code. Weight counts sent bits.
 *
 * @param distance the least weight found; 0 if some information is never sent
 * @param proved whether no lighter word exists
 * @param lowerBound every word that is lighter than this has been found; 0 where nothing was enumerated
 * @param count the words of the least weight that were found
 * @param words some of them, as positions among all the code's bits, and none a cyclic shift of another
 * @param spectrum the words found at the first few weights
 * @param protographBound the most distance that any lifting of the protograph by circulants can have; null where that is not computed
 */
public record Distance(
        int distance,
        boolean proved,
        int lowerBound,
        long count,
        List<List<Integer>> words,
        List<Weight> spectrum,
        @Nullable Long protographBound) {
    /** The sum of Q(sqrt(2 w Es/N0)) over the words that were found: the most that they cost the best decoder. */
    public double unionBound(double esN0Db) {
        return Math.min(
                1,
                spectrum.stream()
                        .mapToDouble(words ->
                                words.count() * Gaussian.tail(NoisyDecoder.margin(esN0Db) * Math.sqrt(words.weight())))
                        .sum());
    }

    /**
     * The words of one weight.
     *
     * @param weight their sent ones
     * @param count how many were found
     * @param proved whether those are all
     */
    public record Weight(int weight, long count, boolean proved) {}
}
