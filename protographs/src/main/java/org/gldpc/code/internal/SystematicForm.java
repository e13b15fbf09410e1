package org.gldpc.code.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.algebra.internal.Elimination;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;

/**
 * Splits the bits of a lifted code into information and parity, and finds the parity. Where the code names no
 * information columns, the parity bits are the independent columns met first from the right. Safe for many threads.
 */
public final class SystematicForm {
    private final Elimination parity;
    private final int[] information;
    private final int bits;

    private SystematicForm(Code code) {
        bits = code.bits();
        ParityChecks matrix = ParityChecks.of(code);
        if (code.k() < 1) {
            throw new InvalidInputException(
                    "%s carries no information: its checks fix every bit. Check --check, and that rows and columns are not swapped",
                    code);
        }
        BitSet parityBits = code.information().isEmpty() ? fromTheRight(matrix) : outsideInformation(code);
        parity = matrix.solvedFor(parityBits.stream().toArray());
        int rank = code.bits() - code.k() - code.fillerBits();
        if (parity.rank() != rank || parityBits.cardinality() != rank) {
            throw new InvalidInputException(
                    "the information columns of %s do not fit its checks: the other columns hold %d bits of rank %d, and the whole matrix has rank %d. Remove \"information\", or lift the code again",
                    code, parityBits.cardinality(), parity.rank(), rank);
        }
        information = IntStream.range(0, code.bits())
                .filter(bit -> !parityBits.get(bit))
                .limit(code.k())
                .toArray();
    }

    public static SystematicForm of(Code code) {
        return new SystematicForm(code);
    }

    /** The positions in the word of the K information bits, ascending. */
    public int[] informationPositions() {
        return information.clone();
    }

    /** Sets the parity bits of a word whose other bits are given. */
    public void fillParity(byte[] word) {
        parity.solve(word);
    }

    /** The whole word whose only information 1 is at this position: a row of the generator matrix. */
    public byte[] wordOf(int position) {
        byte[] word = new byte[bits];
        word[position] = 1;
        fillParity(word);
        return word;
    }

    /** The bits outside the information columns that a code names. */
    public static BitSet outsideInformation(Code code) {
        BitSet bits = new BitSet();
        bits.set(0, code.bits());
        code.information().forEach(column -> bits.clear(column * code.lifting(), (column + 1) * code.lifting()));
        return bits;
    }

    private static BitSet fromTheRight(ParityChecks matrix) {
        int first = Math.max(0, matrix.bits() - matrix.checks());
        Elimination rightmost =
                matrix.solvedFor(IntStream.range(first, matrix.bits()).toArray());
        BitSet parityBits = new BitSet();
        parityBits.set(first, matrix.bits());
        // A column depends on those to its right exactly when some codeword starts there.
        Map<Integer, BitSet> codewordFrom = new HashMap<>();
        for (int free : rightmost.freeBits()) {
            byte[] word = new byte[matrix.bits()];
            word[free] = 1;
            rightmost.solve(word);
            BitSet codeword = new BitSet();
            IntStream.range(first, word.length).filter(bit -> word[bit] != 0).forEach(bit -> codeword.set(bit - first));
            for (BitSet same = codewordFrom.get(codeword.nextSetBit(0));
                    same != null;
                    same = codewordFrom.get(codeword.nextSetBit(0))) {
                codeword.xor(same);
            }
            codewordFrom.put(codeword.nextSetBit(0), codeword);
            parityBits.clear(first + codeword.nextSetBit(0));
        }
        for (int bit = first - 1; bit >= 0; bit--) {
            if (rightmost.include(bit)) {
                parityBits.set(bit);
            }
        }
        return parityBits;
    }
}
