package org.gldpc.simulation.noise.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Noise} on the Vector API, operation for operation. */
final class VectorNoise extends Noise {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    /** Few enough that the buffers stay in the first-level cache. */
    private static final int ROUNDS_AT_ONCE = 32;

    private static final int ORIGIN = 12;

    private final int[] bits = new int[ORIGIN + ROUNDS_AT_ONCE * ROUND];
    private final float[] radii = new float[bits.length];

    static Noise create() {
        return new VectorNoise();
    }

    @Override
    public void fill(float[] out, int from, int rounds, float mean, float deviation) {
        for (int done = 0; done < rounds; done += ROUNDS_AT_ONCE) {
            int end = ORIGIN + Math.min(ROUNDS_AT_ONCE, rounds - done) * ROUND;
            drawBits(bits, ORIGIN, end);
            for (int stream = 0; stream < STREAMS; stream += LANES) {
                radii(ORIGIN + stream, end, deviation);
                turn(ORIGIN + stream, end, mean, out, from + done * ROUND - ORIGIN);
            }
        }
    }

    @Override
    void drawBits(int[] out, int from, int to) {
        for (int stream = 0; stream < STREAMS; stream += LANES) {
            draw(stream, out, from, to);
        }
    }

    private void draw(int stream, int[] out, int from, int end) {
        IntVector s0 = IntVector.fromArray(INTS, state, stream);
        IntVector s1 = IntVector.fromArray(INTS, state, STREAMS + stream);
        IntVector s2 = IntVector.fromArray(INTS, state, 2 * STREAMS + stream);
        IntVector s3 = IntVector.fromArray(INTS, state, 3 * STREAMS + stream);
        for (int at = from + stream; at < end; at += STREAMS) {
            // JDK 17 has no fast vector rotation.
            IntVector sum = s0.add(s3);
            sum.lanewise(VectorOperators.LSHL, 7)
                    .or(sum.lanewise(VectorOperators.LSHR, 25))
                    .add(s0)
                    .intoArray(out, at);
            IntVector t2 = s2.lanewise(VectorOperators.XOR, s0);
            IntVector t3 = s3.lanewise(VectorOperators.XOR, s1);
            s2 = t2.lanewise(VectorOperators.XOR, s1.lanewise(VectorOperators.LSHL, 9));
            s1 = s1.lanewise(VectorOperators.XOR, t2);
            s0 = s0.lanewise(VectorOperators.XOR, t3);
            s3 = t3.lanewise(VectorOperators.LSHL, 11).or(t3.lanewise(VectorOperators.LSHR, 21));
        }
        s0.intoArray(state, stream);
        s1.intoArray(state, STREAMS + stream);
        s2.intoArray(state, 2 * STREAMS + stream);
        s3.intoArray(state, 3 * STREAMS + stream);
    }

    private void radii(int from, int end, float deviation) {
        for (int at = from; at < end; at += ROUND) {
            FloatVector high = (FloatVector) IntVector.fromArray(INTS, bits, at)
                    .lanewise(VectorOperators.LSHR, 1)
                    .convert(VectorOperators.I2F, 0);
            FloatVector low = (FloatVector)
                    IntVector.fromArray(INTS, bits, at + STREAMS).and(0xFF).convert(VectorOperators.I2F, 0);
            IntVector uniform = high.fma(FloatVector.broadcast(FLOATS, 0x1p-31f), low.fma(0x1p-39f, 0x1p-40f))
                    .reinterpretAsInts();
            IntVector n = uniform.sub(SQRT_HALF_BITS).and(-1 << 23);
            FloatVector m = uniform.sub(n).reinterpretAsFloats();
            FloatVector s = m.sub(1f).div(m.add(1f));
            FloatVector square = s.mul(s);
            FloatVector series = square.fma(-4f / 7, -4f / 5)
                    .fma(square, FloatVector.broadcast(FLOATS, -4f / 3))
                    .fma(square, FloatVector.broadcast(FLOATS, -4f));
            series.fma(s, ((FloatVector) n.convert(VectorOperators.I2F, 0)).mul(MINUS_2_LN_2))
                    .sqrt()
                    .mul(deviation)
                    .intoArray(radii, at);
        }
    }

    private void turn(int from, int end, float mean, float[] out, int shift) {
        FloatVector centre = FloatVector.broadcast(FLOATS, mean);
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        for (int at = from; at < end; at += ROUND) {
            IntVector second = IntVector.fromArray(INTS, bits, at + STREAMS);
            FloatVector half = ((FloatVector) second.and(-512).or(256).convert(VectorOperators.I2F, 0)).mul(ANGLE_UNIT);
            FloatVector half2 = half.mul(half);
            FloatVector sine = half2.fma(-1f / 5040, 1f / 120)
                    .fma(half2, FloatVector.broadcast(FLOATS, -1f / 6))
                    .fma(half2, one)
                    .mul(half);
            FloatVector cosine = half2.fma(1f / 40320, -1f / 720)
                    .fma(half2, FloatVector.broadcast(FLOATS, 1f / 24))
                    .fma(half2, FloatVector.broadcast(FLOATS, -0.5f))
                    .fma(half2, one);
            FloatVector twiceSine = sine.add(sine);
            FloatVector radius = FloatVector.fromArray(FLOATS, radii, at);
            FloatVector sided = radius.reinterpretAsInts()
                    .lanewise(VectorOperators.XOR, second.and(256).lanewise(VectorOperators.LSHL, 23))
                    .reinterpretAsFloats();
            twiceSine.mul(cosine).fma(radius, centre).intoArray(out, shift + at);
            twiceSine
                    .fma(sine, FloatVector.broadcast(FLOATS, -1f))
                    .fma(sided, centre)
                    .intoArray(out, shift + at + STREAMS);
        }
    }
}
