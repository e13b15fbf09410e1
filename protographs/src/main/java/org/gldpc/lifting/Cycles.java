package org.gldpc.lifting;

import java.util.SortedMap;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;

/**
 * The short cycles of a lifted code's own graph, in which a CW check is one node.
 *
 * @param girth the length of the shortest cycle; 0 if there is none
 * @param counts the number of cycles by length, for the girth and the next two lengths as far as they can be counted
 *     exactly within a few seconds
 */
public record Cycles(int girth, SortedMap<Integer, Long> counts) {
    /** Finds the girth and counts the shortest cycles. */
    public static Cycles of(Code code) {
        ParityChecks.requireLifted(code);
        return new CycleCounter(code).count();
    }
}
