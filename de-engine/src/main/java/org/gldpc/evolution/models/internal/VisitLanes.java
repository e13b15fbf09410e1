package org.gldpc.evolution.models.internal;

import java.util.Arrays;
import java.util.List;

/** Several orders of visits that are nearly alike, merged into one whose visits each name the lanes that make them. It serves one thread. */
final class VisitLanes {
    int[] rows = {};
    int[] laneBits = {};
    int count;

    private int[] mergedRows = {};
    private int[] mergedBits = {};

    /** Lanes past the orders get the first one. */
    void load(List<int[]> orders) {
        int[] first = orders.get(0);
        int most = 0;
        int alike = (1 << GraphLanes.LANES) - 1;
        for (int lane = 0; lane < orders.size(); lane++) {
            most += orders.get(lane).length;
            alike &= Arrays.equals(orders.get(lane), first) ? -1 : ~(1 << lane);
        }
        if (rows.length < most) {
            rows = new int[2 * most];
            laneBits = new int[2 * most];
            mergedRows = new int[2 * most];
            mergedBits = new int[2 * most];
        }
        count = first.length;
        System.arraycopy(first, 0, rows, 0, count);
        Arrays.fill(laneBits, 0, count, alike);
        for (int lane = 1; lane < orders.size(); lane++) {
            if ((alike >> lane & 1) == 0) {
                merge(first, orders.get(lane), 1 << lane);
            }
        }
    }

    /** Any alignment with the first order gives the right visits; a good one only gives fewer. */
    private void merge(int[] first, int[] own, int lane) {
        int merged = 0;
        int next = 0;
        for (int place = 0, ofFirst = 0; place < count; place++) {
            int bits = laneBits[place];
            if ((bits & 1) != 0) {
                if (next < own.length && own[next] != first[ofFirst] && isInserted(first, ofFirst, own, next)) {
                    mergedRows[merged] = own[next++];
                    mergedBits[merged++] = lane;
                }
                if (next < own.length && own[next] == first[ofFirst]) {
                    bits |= lane;
                    next++;
                }
                ofFirst++;
            }
            mergedRows[merged] = rows[place];
            mergedBits[merged++] = bits;
        }
        for (; next < own.length; next++) {
            mergedRows[merged] = own[next];
            mergedBits[merged++] = lane;
        }
        count = merged;
        System.arraycopy(mergedRows, 0, rows, 0, count);
        System.arraycopy(mergedBits, 0, laneBits, 0, count);
    }

    /** Where two orders part, the second has a visit of its own unless dropping the first's brings them together for longer. */
    private static boolean isInserted(int[] first, int ofFirst, int[] own, int next) {
        return Math.max(agreeing(first, ofFirst, own, next + 1), agreeing(first, ofFirst + 1, own, next + 1))
                >= agreeing(first, ofFirst + 1, own, next);
    }

    private static int agreeing(int[] first, int ofFirst, int[] own, int next) {
        int parted = Arrays.mismatch(first, ofFirst, first.length, own, next, own.length);
        return parted < 0 ? first.length : parted;
    }
}
