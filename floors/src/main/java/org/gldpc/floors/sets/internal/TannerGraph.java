package org.gldpc.floors.sets.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.gldpc.code.Code;
import org.gldpc.code.Row;

/**
 * The lifted graph, in which a CW check is one check. Each edge has a label of two bits: 1 on a plain check, and 1, 2 or 3 for
 * the groups X, Y and Z. A check holds exactly when the labels of its wrong bits sum to 0.
 */
public final class TannerGraph {
    /** An entry is a bit or a check, times 4, plus the label of the edge to it. */
    public final int[][] ofCheck;

    public final int[][] ofBit;

    public TannerGraph(Code code) {
        this(code, -1, -1);
    }

    /** Without the circulant of one edge of one row. */
    public TannerGraph(Code code, int openRow, int openEdge) {
        int lifting = code.lifting();
        int[] degrees = code.columnDegrees();
        if (openRow >= 0) {
            degrees[code.rows().get(openRow).column(openEdge)]--;
        }
        int[] filled = new int[code.bits()];
        ofBit = new int[code.bits()][];
        Arrays.setAll(ofBit, bit -> new int[degrees[bit / lifting]]);
        ofCheck = new int[code.rows().size() * lifting][];
        for (int check = 0; check < ofCheck.length; check++) {
            Row row = code.rows().get(check / lifting);
            int skipped = check / lifting == openRow ? openEdge : row.degree();
            ofCheck[check] = new int[row.degree() - (skipped < row.degree() ? 1 : 0)];
            for (int place = 0; place < ofCheck[check].length; place++) {
                int edge = place < skipped ? place : place + 1;
                int bit = row.column(edge) * lifting + (check + row.shift(edge)) % lifting;
                ofCheck[check][place] = 4 * bit + row.group(edge) + 1;
                ofBit[bit][filled[bit]++] = 4 * check + row.group(edge) + 1;
            }
        }
    }

    public static int node(int entry) {
        return entry >> 2;
    }

    public static int label(int entry) {
        return entry & 3;
    }

    /** For each check that some bits meet, the sum of their labels. */
    public Map<Integer, Integer> syndrome(int[] bits) {
        Map<Integer, Integer> sums = new TreeMap<>();
        for (int bit : bits) {
            for (int entry : ofBit[bit]) {
                sums.merge(node(entry), label(entry), (sum, label) -> sum ^ label);
            }
        }
        return sums;
    }

    public int unsatisfied(int[] bits) {
        int[] entries =
                Arrays.stream(bits).flatMap(bit -> Arrays.stream(ofBit[bit])).toArray();
        Arrays.sort(entries);
        int unsatisfied = 0;
        for (int i = 0, sum = 0; i < entries.length; i++) {
            sum ^= label(entries[i]);
            if (i + 1 == entries.length || node(entries[i + 1]) != node(entries[i])) {
                unsatisfied += sum == 0 ? 0 : 1;
                sum = 0;
            }
        }
        return unsatisfied;
    }
}
