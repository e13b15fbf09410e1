package org.gldpc.code.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.algebra.internal.Elimination;
import org.gldpc.algebra.internal.Peeling;
import org.gldpc.algebra.internal.SparseMatrix;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Row;

/** The binary parity-check matrix of a lifted code. */
public final class ParityChecks extends SparseMatrix {
    private static final long MOST_DENSE_BITS = 1L << 30;

    private ParityChecks(int[][] bitsOfCheck, int bits) {
        super(bitsOfCheck, bits);
    }

    public static ParityChecks of(Code code) {
        requireLifted(code);
        int lifting = code.lifting();
        List<Row> rows = code.binaryView().rows();
        int[][] checks = new int[rows.size() * lifting][];
        for (int check = 0; check < checks.length; check++) {
            Row row = rows.get(check / lifting);
            checks[check] = new int[row.degree()];
            for (int edge = 0; edge < row.degree(); edge++) {
                checks[check][edge] = row.column(edge) * lifting + (check % lifting + row.shift(edge)) % lifting;
            }
            Arrays.sort(checks[check]);
        }
        return new ParityChecks(checks, code.bits());
    }

    public static void requireLifted(Code code) {
        if (!code.isLifted()) {
            throw new InvalidInputException(
                    "%s is a protograph, and this needs a lifted code; add --lifting Z, or --lifting 1 if it is a parity-check matrix",
                    code);
        }
    }

    public int rank() {
        return rank(IntStream.range(0, bits()).toArray());
    }

    /** The rank of some columns of the matrix. */
    public int rank(int[] bits) {
        return solvedFor(bits).rank();
    }

    Elimination solvedFor(int[] unknowns) {
        Peeling peeling = new Peeling(this, unknowns);
        int gap = peeling.gap();
        if ((long) gap * (checks() + 2L * gap) > MOST_DENSE_BITS) {
            throw new InvalidInputException(
                    "the matrix is too large to solve: %d of its %d checks need dense elimination. Use a shorter code, or one whose parity part is nearer to triangular",
                    gap, checks());
        }
        return new Elimination(this, peeling);
    }
}
