package org.gldpc.codec.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Code;
import org.gldpc.code.Schedule;

/** Layered min-sum in 16-bit lanes. An SPC row is a CW row whose other two groups are empty and certain. */
final class FixedMinSumKernel extends LaneKernel {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SHORTS.length();
    private static final VectorShuffle<Short> EVEN_LANES_FIRST =
            VectorShuffle.fromOp(SHORTS, lane -> lane * 2 % LANES + lane * 2 / LANES);
    /** Adding this to a float leaves the nearest integer in its low bits. */
    private static final float ROUNDER = 12582912f;

    private static final int ORIGIN = 24;

    private final short alpha;
    private final short clip;

    private final short[] values;
    private final short[] messages;
    private final short[] word;
    /** For each group: its least magnitude, its second least, its sign, and its #. */
    private final short[] groups = new short[ORIGIN + 12 * LANES];

    private final short[] keep = new short[LANES];
    private final short[] flags = new short[LANES];

    FixedMinSumKernel(Code code, FixedPoint fixed) {
        super(code, new LaneLayout(code, Schedule.LAYERED, LANES, Short.BYTES));
        alpha = (short) fixed.alphaSixteenths();
        clip = (short) fixed.messageClip();

        values = new short[layout.size];
        messages = new short[ORIGIN + layout.source.length * LANES];
        word = new short[code.bits()];
    }

    @Override
    void iterate(int fresh) {
        for (int lane = 0; lane < LANES; lane++) {
            keep[lane] = (short) ((fresh >>> (lane & layout.frames - 1) & 1) - 1);
        }
        for (int row = 0; row < layout.isCw.length; row++) {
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
            if (layout.hasHalos) {
                copyHalos(layout.target, first, first + layout.degree(row));
            }
        }
    }

    private void updateSpc(int first, int end, int degree) {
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

    private void gather(int from, int to, int group) {
        short[] llrs = values;
        ShortVector old = ShortVector.fromArray(SHORTS, keep, 0);
        ShortVector least = ShortVector.broadcast(SHORTS, clip);
        ShortVector second = least;
        ShortVector sign = ShortVector.zero(SHORTS);
        for (int step = from; step < to; step++) {
            ShortVector input = ShortVector.fromArray(SHORTS, llrs, layout.source[step])
                    .sub(ShortVector.fromArray(SHORTS, messages, ORIGIN + step * LANES)
                            .and(old));
            input.intoArray(messages, ORIGIN + step * LANES);
            ShortVector magnitude = input.abs();
            sign = sign.lanewise(VectorOperators.XOR, input);
            second = second.min(magnitude.max(least));
            least = least.min(magnitude);
        }
        ShortVector negative = sign.lanewise(VectorOperators.ASHR, 15);
        least.intoArray(groups, group);
        second.intoArray(groups, group + LANES);
        sign.intoArray(groups, group + 2 * LANES);
        least.lanewise(VectorOperators.XOR, negative).sub(negative).intoArray(groups, group + 3 * LANES);
    }

    private void scatter(int from, int to, int group, int secondTotal, int thirdTotal) {
        short[] llrs = values;
        ShortVector latent = ShortVector.fromArray(SHORTS, groups, secondTotal)
                .add(ShortVector.fromArray(SHORTS, groups, thirdTotal));
        ShortVector least = ShortVector.fromArray(SHORTS, groups, group);
        ShortVector flip = ShortVector.fromArray(SHORTS, groups, group + 2 * LANES)
                .lanewise(VectorOperators.XOR, latent)
                .lanewise(VectorOperators.ASHR, 15);
        ShortVector bound = latent.abs();
        ShortVector toOthers = least.min(bound).mul(alpha).add((short) 8).lanewise(VectorOperators.ASHR, 4);
        ShortVector toLeast = ShortVector.fromArray(SHORTS, groups, group + LANES)
                .min(bound)
                .mul(alpha)
                .add((short) 8)
                .lanewise(VectorOperators.ASHR, 4);
        ShortVector signedToLeast = toLeast.lanewise(VectorOperators.XOR, flip).sub(flip);
        ShortVector change =
                toOthers.lanewise(VectorOperators.XOR, flip).sub(flip).lanewise(VectorOperators.XOR, signedToLeast);
        for (int step = from; step < to; step++) {
            ShortVector input = ShortVector.fromArray(SHORTS, messages, ORIGIN + step * LANES);
            // Shifts stand in for masks, which cost JDK 17 three more instructions.
            ShortVector notLeast = least.sub(input.abs()).lanewise(VectorOperators.ASHR, 15);
            ShortVector negative = input.lanewise(VectorOperators.ASHR, 15);
            ShortVector message = change.and(notLeast)
                    .lanewise(VectorOperators.XOR, signedToLeast)
                    .lanewise(VectorOperators.XOR, negative)
                    .sub(negative);
            message.intoArray(messages, ORIGIN + step * LANES);
            input.add(message).intoArray(llrs, layout.target[step]);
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
        int done = quantizeVectors(llrs, FixedPoint.UNITS_PER_DEVIATION / deviation);
        for (int bit = done; bit < word.length; bit++) {
            word[bit] = (short) FixedPoint.quantize(llrs[bit], deviation);
        }
        if (layout.frames == 1) {
            copyRotated(word, values);
        } else {
            for (int bit = 0; bit < word.length; bit++) {
                values[layout.place[bit] + slot] = word[bit];
            }
        }
    }

    /** Packs pairs and shuffles. A narrowing cast would bring in a second short species, which JDK 17 then boxes. */
    private int quantizeVectors(float[] llrs, float scale) {
        int rounder = Float.floatToRawIntBits(ROUNDER);
        int end = SHORTS.loopBound(word.length);
        for (int bit = 0; bit < end; bit += LANES) {
            IntVector low = FloatVector.fromArray(FLOATS, llrs, bit)
                    .mul(scale)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .max(rounder - FixedPoint.CHANNEL_CLIP)
                    .min(rounder + FixedPoint.CHANNEL_CLIP);
            IntVector high = FloatVector.fromArray(FLOATS, llrs, bit + LANES / 2)
                    .mul(scale)
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .max(rounder - FixedPoint.CHANNEL_CLIP)
                    .min(rounder + FixedPoint.CHANNEL_CLIP);
            low.and(0xFFFF)
                    .or(high.lanewise(VectorOperators.LSHL, 16))
                    .reinterpretAsShorts()
                    .rearrange(EVEN_LANES_FIRST)
                    .intoArray(word, bit);
        }
        return end;
    }

    @Override
    int lanesNotPositive(int from, int to) {
        ShortVector least = ShortVector.broadcast(SHORTS, (short) 1);
        for (int i = from; i < to; i++) {
            least = least.min(ShortVector.fromArray(SHORTS, values, wordSources[i]));
        }
        least.max((short) 0).sub((short) 1).intoArray(flags, 0);
        return negativeFlags();
    }

    @Override
    int lanesFailing(int from, int to) {
        ShortVector.zero(SHORTS).intoArray(flags, 0);
        for (int check = from; check < to; check++) {
            ShortVector parity = ShortVector.zero(SHORTS);
            for (int i = checkEnds[check]; i < checkEnds[check + 1]; i++) {
                parity = parity.lanewise(VectorOperators.XOR, ShortVector.fromArray(SHORTS, values, checkSources[i]));
            }
            parity.or(ShortVector.fromArray(SHORTS, flags, 0)).intoArray(flags, 0);
        }
        return negativeFlags();
    }

    private int negativeFlags() {
        int mask = 0;
        for (int lane = 0; lane < LANES; lane++) {
            mask |= (flags[lane] >>> 31) << lane;
        }
        return mask;
    }

    @Override
    public void read(int slot, float[] posterior) {
        for (int bit = 0; bit < word.length; bit++) {
            posterior[bit] = values[layout.place[bit] + slot];
        }
    }
}
