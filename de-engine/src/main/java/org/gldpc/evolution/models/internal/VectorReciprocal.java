package org.gldpc.evolution.models.internal;

import static org.gldpc.platform.internal.MultiplyAdd.Lanes.fma;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Reciprocal} to 0.5%, as exp(-s) times a fitted ratio of polynomials in log2(s). A table would need a gather, which
 * costs more than all of this. It takes three passes, since the compiler keeps only so many vector operations of one method in registers.
 */
final class VectorReciprocal {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int STEP = FLOATS.length();
    private static final int LEAST_SNR_BITS = Float.floatToRawIntBits(0x1p-30f);
    private static final int MOST_SNR_BITS = Float.floatToRawIntBits(32);
    private static final int FRACTION_BITS = 23;

    /** The last bits of the sum of this and a small number are the nearest integer. */
    private static final float ROUNDER = 0x1.8p23f;

    private float[] factors = {};

    /** In place, for the {@link GraphLanes lanes} up to this end. */
    void apply(float[] snrs, int end) {
        if (factors.length < end) {
            factors = new float[snrs.length];
        }
        clampAndTakeLogs(snrs, factors, end);
        takeRatios(factors, end);
        multiplyByExponentials(snrs, factors, end);
    }

    private static void clampAndTakeLogs(float[] snrs, float[] logs, int end) {
        for (int at = GraphLanes.at(0); at < end; at += STEP) {
            // Floats that are positive are in the order of their bits, and this also catches a NaN.
            IntVector bits = FloatVector.fromArray(FLOATS, snrs, at)
                    .reinterpretAsInts()
                    .max(LEAST_SNR_BITS)
                    .min(MOST_SNR_BITS);
            bits.reinterpretAsFloats().intoArray(snrs, at);
            FloatVector exponent = bits.lanewise(VectorOperators.LSHR, FRACTION_BITS)
                    .or(Float.floatToRawIntBits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER + Float.MAX_EXPONENT);
            FloatVector fraction = bits.and((1 << FRACTION_BITS) - 1)
                    .or(Float.floatToRawIntBits(1))
                    .reinterpretAsFloats();
            horner(horner(fma(fraction, 0.15638611f, -1.046409f), fraction, 3.0445242f), fraction, -2.1545013f)
                    .add(exponent)
                    .intoArray(logs, at);
        }
    }

    private static void takeRatios(float[] logs, int end) {
        for (int at = GraphLanes.at(0); at < end; at += STEP) {
            FloatVector log = FloatVector.fromArray(FLOATS, logs, at);
            FloatVector above = horner(fma(log, 8.834231e-4f, -1.3022105e-2f), log, 7.680566e-2f);
            FloatVector below = horner(fma(log, -1.2291761e-3f, 2.5225789e-2f), log, -9.327461e-2f);
            horner(horner(above, log, -0.26720682f), log, 0.6453386f)
                    .div(horner(below, log, 1))
                    .intoArray(logs, at);
        }
    }

    private static void multiplyByExponentials(float[] snrs, float[] factors, int end) {
        for (int at = GraphLanes.at(0); at < end; at += STEP) {
            FloatVector power = FloatVector.fromArray(FLOATS, snrs, at).mul(-1.442695f);
            FloatVector rounded = power.add(ROUNDER);
            FloatVector rest = power.sub(rounded.sub(ROUNDER));
            horner(horner(fma(rest, 0.05502482f, 0.24227672f), rest, 0.6932551f), rest, 0.9999504f)
                    .reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, FRACTION_BITS))
                    .reinterpretAsFloats()
                    .mul(FloatVector.fromArray(FLOATS, factors, at))
                    .intoArray(snrs, at);
        }
    }

    private static FloatVector horner(FloatVector sum, FloatVector x, float next) {
        return fma(sum, x, FloatVector.broadcast(FLOATS, next));
    }
}
