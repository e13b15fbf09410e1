package org.gldpc.codec.internal;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;

/** Layered min-sum in 16-bit lanes, for any rounding. An SPC row is a CW row whose other two groups are empty and certain. */
abstract class ShortKernel extends LaneKernel {
    static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final int LANES = SHORTS.length();
    static final VectorShuffle<Short> EVEN_LANES_FIRST =
            VectorShuffle.fromOp(SHORTS, lane -> lane * 2 % LANES + lane * 2 / LANES);

    /** Adding this to a float leaves the nearest integer in its low bits. */
    static final float ROUNDER = 12582912f;

    static final int ORIGIN = 24;

    /** The # of nothing. */
    final short clip;

    final short[] values;
    final short[] messages;
    final short[] word;

    /** For each group: its least magnitude, its second least, its sign, and its #. */
    final short[] groups = new short[ORIGIN + 12 * LANES];

    final short[] keep = new short[LANES];
    private final short[] flags = new short[LANES];

    ShortKernel(Code code, DecoderPlan plan, Arithmetic arithmetic) {
        super(code, plan, LANES, Short.BYTES);
        clip = (short) arithmetic.nothing();
        values = new short[layout.routes.size];
        messages = new short[ORIGIN + source.length * LANES];
        word = new short[code.bits()];
    }

    /** Replaces the messages of these steps by their inputs, and sums the group up. */
    abstract void gather(int from, int to, int group);

    /** Replaces the inputs of these steps by their new messages, and writes their posteriors. */
    abstract void scatter(int from, int to, int group, int secondTotal, int thirdTotal);

    /** The edge with the least magnitude gets the second least. Shifts stand in for masks, which cost JDK 17 three more instructions. */
    static ShortVector message(
            ShortVector input, ShortVector least, ShortVector sign, ShortVector toOthers, ShortVector toLeast) {
        ShortVector notLeast = least.sub(input.abs()).lanewise(VectorOperators.ASHR, 15);
        ShortVector negative = input.lanewise(VectorOperators.XOR, sign).lanewise(VectorOperators.ASHR, 15);
        return toOthers.max(toLeast.or(notLeast))
                .lanewise(VectorOperators.XOR, negative)
                .sub(negative);
    }

    /** Fills {@link #word}. */
    abstract void quantize(float[] llrs, float deviation);

    @Override
    final void ignoreMessages(long slots) {
        for (int lane = 0; lane < LANES; lane++) {
            keep[lane] = (short) ((slots >>> (lane & layout.frames - 1) & 1) - 1);
        }
    }

    @Override
    final void clearMessages() {
        Arrays.fill(messages, (short) 0);
    }

    @Override
    final void update(int row) {
        int first = layout.firstStep[row];
        int end = layout.firstStep[row + 1];
        if (layout.isCw[row]) {
            updateCw(
                    first,
                    end,
                    layout.groupSizes[3 * row],
                    layout.groupSizes[3 * row + 1],
                    layout.groupSizes[3 * row + 2]);
        } else {
            updateSpc(first, end, layout.degree(row));
        }
    }

    void updateSpc(int first, int end, int degree) {
        ShortVector.broadcast(SHORTS, clip).intoArray(groups, ORIGIN + 7 * LANES);
        ShortVector.broadcast(SHORTS, clip).intoArray(groups, ORIGIN + 11 * LANES);
        for (int step = first; step < end; step += degree) {
            gather(step, step + degree, ORIGIN);
            scatter(step, step + degree, ORIGIN, ORIGIN + 7 * LANES, ORIGIN + 11 * LANES);
        }
    }

    private void updateCw(int first, int end, int sizeX, int sizeY, int sizeZ) {
        for (int x = first; x < end; x += sizeX + sizeY + sizeZ) {
            int y = x + sizeX;
            int z = y + sizeY;
            gather(x, y, ORIGIN);
            gather(y, z, ORIGIN + 4 * LANES);
            gather(z, z + sizeZ, ORIGIN + 8 * LANES);
            scatter(x, y, ORIGIN, ORIGIN + 7 * LANES, ORIGIN + 11 * LANES);
            scatter(y, z, ORIGIN + 4 * LANES, ORIGIN + 3 * LANES, ORIGIN + 11 * LANES);
            scatter(z, z + sizeZ, ORIGIN + 8 * LANES, ORIGIN + 3 * LANES, ORIGIN + 7 * LANES);
        }
    }

    @Override
    void copyHalos(int[] starts, int from, int to) {
        for (int i = from; i < to; i++) {
            ShortVector.fromArray(SHORTS, values, starts[i]).intoArray(values, starts[i] + layout.span);
        }
    }

    @Override
    void place(int slot, float[] llrs, float deviation) {
        quantize(llrs, deviation);
        if (layout.frames == 1) {
            copyRotated(word, values);
        } else if (layout.frames == LANES) {
            for (int bit = 0, at = ORIGIN + slot; bit < word.length; bit++) {
                values[at + bit * LANES] = word[bit];
            }
        } else {
            for (int bit = 0; bit < word.length; bit++) {
                values[layout.place[bit] + slot] = word[bit];
            }
        }
    }

    @Override
    long lanesNotPositive(int from, int to) {
        ShortVector least = ShortVector.broadcast(SHORTS, (short) 1);
        for (int i = from; i < to; i++) {
            least = least.min(ShortVector.fromArray(SHORTS, values, stance.wordSources[i]));
        }
        least.max((short) 0).sub((short) 1).intoArray(flags, 0);
        return negativeFlags();
    }

    @Override
    long lanesFailing(int from, int to) {
        ShortVector.zero(SHORTS).intoArray(flags, 0);
        for (int check = from; check < to; check++) {
            ShortVector parity = ShortVector.zero(SHORTS);
            for (int i = stance.checkEnds[check]; i < stance.checkEnds[check + 1]; i++) {
                parity = parity.lanewise(
                        VectorOperators.XOR, ShortVector.fromArray(SHORTS, values, stance.checkSources[i]));
            }
            parity.or(ShortVector.fromArray(SHORTS, flags, 0)).intoArray(flags, 0);
        }
        return negativeFlags();
    }

    private long negativeFlags() {
        long mask = 0;
        for (int lane = 0; lane < LANES; lane++) {
            mask |= (long) (flags[lane] >>> 31) << lane;
        }
        return mask;
    }

    @Override
    public void read(int slot, float[] posterior) {
        for (int column = 0, at = 0; column < layout.home.length; column++) {
            for (int bit = 0; bit < layout.lifting; bit++) {
                posterior[at++] = values[stance.place(column, bit) + slot];
            }
        }
    }
}
