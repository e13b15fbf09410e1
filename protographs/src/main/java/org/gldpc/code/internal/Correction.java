package org.gldpc.code.internal;

import org.gldpc.code.Bits;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Visit;

/**
 * What a visit makes of the magnitude that the check rule gives. The plain decoder in floats and density evolution both apply it as it
 * stands here. Vector kernels have its formula built in, so they run only for the corrections that they know.
 */
public interface Correction {
    /** The offset is taken off, down to 0, and the rest is scaled by alpha. */
    Correction LINEAR = new Correction() {
        @Override
        public double apply(double magnitude, Visit visit) {
            return visit.alpha() * Math.max(0, magnitude - visit.offset());
        }

        /** Rounded at each step, as in the exported C file. */
        @Override
        public float inFloats(float magnitude, Visit visit) {
            return (float) visit.alpha() * Math.max(0, magnitude - (float) visit.offset());
        }
    };

    static Correction of(DecoderPlan plan) {
        Bits bits = plan.bits();
        return bits == null ? LINEAR : inWords(bits);
    }

    /** The same in the units of a modem's words, which truncate and saturate. */
    static Correction inWords(Bits bits) {
        return (magnitude, visit) -> bits.scale((int) magnitude, bits.sixteenths(visit), bits.offsetUnits(visit));
    }

    /** Both magnitudes are LLRs, or for a decoder with bits, units. */
    double apply(double magnitude, Visit visit);

    /** The same for a decoder in single precision. */
    default float inFloats(float magnitude, Visit visit) {
        return (float) apply(magnitude, visit);
    }
}
