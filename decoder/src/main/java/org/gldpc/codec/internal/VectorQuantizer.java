package org.gldpc.codec.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Bits;

/** {@link Arithmetic.Integers#channel} on whole vectors. Floats cannot tell which way a near tie goes, so those are left to it. */
final class VectorQuantizer {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final int CHUNK = 512;
    private static final int CERTAIN_BITS = Float.floatToRawIntBits(DecoderKernel.CERTAIN);
    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ShortKernel.ROUNDER);

    /** The value of each bit after {@link #quantize}, and some slack. */
    final int[] units;

    private final Arithmetic.Integers arithmetic;
    private final int bits;
    private final float scale;
    private final int topBits;
    private final int certain;

    /** As bits: the distance from a whole number past which the product's rounding might have crossed a half. */
    private final int nearTie;

    private final int[] distances = new int[LANES];

    VectorQuantizer(Bits words, int bits) {
        this.bits = bits;
        arithmetic = new Arithmetic.Integers(words);
        units = new int[bits + Long.SIZE];
        scale = (float) (1 / words.llrStep());
        topBits = Float.floatToRawIntBits(words.channelTop());
        certain = words.posteriorTop();
        nearTie = Float.floatToRawIntBits(0.5f - 2 * Math.ulp((float) words.channelTop() + 1));
    }

    void quantize(float[] llrs) {
        int whole = FLOATS.loopBound(bits);
        for (int from = 0; from < whole; from += CHUNK) {
            int to = Math.min(whole, from + CHUNK);
            round(llrs, from, to);
            if (hasNearTie()) {
                oneByOne(llrs, from, to);
            }
        }
        oneByOne(llrs, whole, bits);
    }

    private void round(float[] llrs, int from, int to) {
        IntVector farthest = IntVector.zero(INTS);
        IntVector certainty = IntVector.broadcast(INTS, certain);
        for (int bit = from; bit < to; bit += LANES) {
            FloatVector llr = FloatVector.fromArray(FLOATS, llrs, bit);
            IntVector scaled = llr.mul(scale).reinterpretAsInts();
            FloatVector clipped = scaled.and(FloatKernel.MAGNITUDE)
                    .min(topBits)
                    .or(scaled.and(FloatKernel.SIGN))
                    .reinterpretAsFloats();
            FloatVector rounded = clipped.add(ShortKernel.ROUNDER);
            farthest = farthest.max(rounded.sub(ShortKernel.ROUNDER)
                    .sub(clipped)
                    .reinterpretAsInts()
                    .and(FloatKernel.MAGNITUDE));
            rounded.reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .blend(certainty, llr.reinterpretAsInts().eq(CERTAIN_BITS))
                    .intoArray(units, bit);
        }
        farthest.intoArray(distances, 0);
    }

    private boolean hasNearTie() {
        int signs = 0;
        for (int lane = 0; lane < LANES; lane++) {
            signs |= nearTie - distances[lane];
        }
        return signs < 0;
    }

    private void oneByOne(float[] llrs, int from, int to) {
        for (int bit = from; bit < to; bit++) {
            units[bit] = (int) arithmetic.channel(llrs[bit], 1);
        }
    }
}
