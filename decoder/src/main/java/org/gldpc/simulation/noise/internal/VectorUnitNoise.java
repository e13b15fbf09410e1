package org.gldpc.simulation.noise.internal;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Bits;

/** {@link UnitNoise} on the Vector API, with each of its tables in one vector. */
final class VectorUnitNoise extends UnitNoise {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = BYTES.length();

    private VectorUnitNoise(Bits words) {
        super(words);
    }

    static UnitNoise create(Bits words) {
        return LANES >= BUCKETS ? new VectorUnitNoise(words) : new UnitNoise(words);
    }

    @Override
    void choose(byte[] out, int from, int rounds) {
        ByteVector uppers = ByteVector.fromArray(BYTES, upper, 0);
        ByteVector lowers = ByteVector.fromArray(BYTES, lower, 0);
        ByteVector aliases = ByteVector.fromArray(BYTES, alias, 0);
        for (int sample = 0; sample < rounds * ROUND; sample += LANES) {
            int at = ORIGIN + (sample + (sample & -ROUND)) / Integer.BYTES;
            ByteVector low = IntVector.fromArray(INTS, bits, at).reinterpretAsBytes();
            ByteVector high =
                    IntVector.fromArray(INTS, bits, at + ROUND / Integer.BYTES).reinterpretAsBytes();
            ByteVector bucket = low.and((byte) (BUCKETS - 1));
            VectorShuffle<Byte> choice = bucket.toShuffle();
            ByteVector highLimit = uppers.rearrange(choice);
            VectorMask<Byte> ties = high.eq(highLimit);
            ByteVector drawn = high.blend(low, ties);
            ByteVector limit = highLimit.blend(lowers.rearrange(choice), ties);
            aliases.rearrange(choice)
                    .blend(bucket.sub((byte) TOP), drawn.lt(limit))
                    .blend(bucket.add((byte) UNDECIDED), drawn.eq(limit))
                    .intoArray(out, from + sample);
        }
    }

    @Override
    int nextUndecided(byte[] samples, int from) {
        int at = from & -LANES;
        while (at < samples.length
                && !ByteVector.fromArray(BYTES, samples, at).lt((byte) -TOP).anyTrue()) {
            at += LANES;
        }
        return super.nextUndecided(samples, at);
    }
}
