package org.gldpc.codec.internal;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ColumnBits;

/** One frame in bytes and in the order of the word, on its way into a {@link ByteKernel} or out of it. */
final class ByteWord {
    private static final VectorSpecies<Byte> BYTES = ByteKernel.BYTES;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = BYTES.length();
    private static final int QUARTER = LANES / 4;
    private static final VectorShuffle<Byte> QUARTERS_APART =
            VectorShuffle.fromOp(BYTES, lane -> lane % QUARTER * 4 + lane / QUARTER);

    /** With some slack. */
    final byte[] values;

    private final int bits;
    private final int[] filler;
    private final Bits words;
    private final byte[] least = new byte[LANES];

    ByteWord(Code code, Bits words) {
        this.words = words;
        bits = code.bits();
        values = new byte[bits + LANES];
        filler = ColumnBits.of(code).fillerPositions();
    }

    /** Packs four at a time and shuffles. A narrowing cast would bring in a second byte species, which JDK 17 then boxes. */
    void pack(int[] units) {
        for (int bit = 0; bit < bits; bit += LANES) {
            IntVector.fromArray(INTS, units, bit)
                    .and(0xFF)
                    .or(IntVector.fromArray(INTS, units, bit + QUARTER)
                            .and(0xFF)
                            .lanewise(VectorOperators.LSHL, 8))
                    .or(IntVector.fromArray(INTS, units, bit + 2 * QUARTER)
                            .and(0xFF)
                            .lanewise(VectorOperators.LSHL, 16))
                    .or(IntVector.fromArray(INTS, units, bit + 3 * QUARTER).lanewise(VectorOperators.LSHL, 24))
                    .reinterpretAsBytes()
                    .rearrange(QUARTERS_APART)
                    .intoArray(values, bit);
        }
    }

    /** Takes channel values, saturated to their word. */
    void saturate(byte[] units) {
        System.arraycopy(units, 0, values, 0, bits);
        byte top = (byte) words.channelTop();
        for (int bit = 0; bit < bits; bit += LANES) {
            ByteVector.fromArray(BYTES, values, bit).min(top).max((byte) -top).intoArray(values, bit);
        }
        for (int bit : filler) {
            values[bit] = (byte) words.posteriorTop();
        }
    }

    /** Turns posteriors into bits, and says whether none was 0. */
    boolean decide(byte[] word) {
        Arrays.fill(values, bits, values.length, (byte) 1);
        ByteVector smallest = ByteVector.broadcast(BYTES, (byte) 1);
        for (int bit = 0; bit < bits; bit += LANES) {
            ByteVector posterior = ByteVector.fromArray(BYTES, values, bit);
            smallest = smallest.min(posterior.abs());
            posterior.min((byte) 0).abs().min((byte) 1).intoArray(values, bit);
        }
        smallest.intoArray(least, 0);
        System.arraycopy(values, 0, word, 0, bits);
        int all = 1;
        for (byte lane : least) {
            all &= lane;
        }
        return all == 1;
    }
}
