package org.gldpc.catalog.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Row;

/** The 5G code of a size, by TS 38.212 with one code block, no CRC and redundancy version 0. */
public final class NrCodes {
    private static final int CORE_ROWS = 4;
    private static final int PUNCTURED_COLUMNS = 2;
    private static final int LARGEST_LIFTING = 384;

    private NrCodes() {}

    /** Empty where the standard has no single code block of this size. */
    public static Optional<Code> find(int n, int k) {
        try {
            return Optional.of(of(n, k));
        } catch (InvalidInputException noSuchCode) {
            return Optional.empty();
        }
    }

    /** Whether a code is the standard's, in its row order, under any name. */
    public static boolean isStandard(Code code) {
        return code.isLifted()
                && find(code.n(), code.k())
                        .map(nr -> nr.toBuilder().name(code.name()).build())
                        .filter(code::equals)
                        .isPresent();
    }

    public static Code of(int n, int k) {
        if (k < 1 || n <= k) {
            throw new InvalidInputException(
                    "nr:%d,%d is not a code; write nr:N,K with N above K, and K at least 1", n, k);
        }
        // Section 7.2.2.
        boolean second = k <= 292 || (k <= 3824 && 100L * k <= 67L * n) || 4L * k <= n;
        NrBaseGraph graph = NrBaseGraph.load(second ? 2 : 1);
        int capacity = graph.informationColumns() * LARGEST_LIFTING;
        if (k > capacity) {
            throw new InvalidInputException(
                    "5G would segment nr:%d,%d: one code block of base graph %d carries at most K = %d. Use a smaller K",
                    n, k, second ? 2 : 1, capacity);
        }
        // Section 5.2.2.
        int usedColumns = !second ? 22 : k > 640 ? 10 : k > 560 ? 9 : k > 192 ? 8 : 6;
        int lifting = 2;
        while (setOf(lifting) < 0 || usedColumns * lifting < k) {
            lifting++;
        }
        int sentInformation = Math.max(0, k - PUNCTURED_COLUMNS * lifting);
        int longest = sentInformation + graph.columns().length * lifting;
        if (n > longest) {
            throw new InvalidInputException(
                    "5G would repeat bits in nr:%d,%d: for this K it has at most N = %d. Use a smaller N",
                    n, k, longest);
        }
        int sentParity = n - sentInformation;
        int rowCount = Math.max(CORE_ROWS, (sentParity + lifting - 1) / lifting);
        int information = (k + lifting - 1) / lifting;
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < rowCount; row++) {
            rows.add(row(graph, row, information, lifting));
        }
        return Code.builder(information + rowCount, rows)
                .name("5G NR [" + n + ", " + k + "]")
                .punctured(IntStream.range(0, Math.min(PUNCTURED_COLUMNS, information))
                        .boxed()
                        .toList())
                .information(IntStream.range(0, information).boxed().toList())
                .lifting(lifting)
                .fillerBits(information * lifting - k)
                .trimmedBits(rowCount * lifting - sentParity)
                .build();
    }

    /** A row without the columns that are all filler. */
    private static Row row(NrBaseGraph graph, int row, int information, int lifting) {
        int[] columns = graph.columns()[row];
        int[] shifts = graph.shiftsBySet()[setOf(lifting)][row];
        int dropped = graph.informationColumns() - information;
        int[] kept = IntStream.range(0, columns.length)
                .filter(edge -> columns[edge] < information || columns[edge] >= graph.informationColumns())
                .toArray();
        return Row.of(
                        Check.SPC,
                        Arrays.stream(kept)
                                .map(edge -> columns[edge] - (columns[edge] < information ? 0 : dropped))
                                .toArray())
                .withShifts(
                        Arrays.stream(kept).map(edge -> shifts[edge] % lifting).toArray());
    }

    private static int setOf(int lifting) {
        return NrBaseGraph.SET_FACTORS.indexOf(Math.max(2, lifting >> Integer.numberOfTrailingZeros(lifting)));
    }
}
