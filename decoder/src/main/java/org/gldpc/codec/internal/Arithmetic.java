package org.gldpc.codec.internal;

import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Rule;
import org.gldpc.code.Visit;
import org.gldpc.code.internal.Correction;

/** The numbers that a decoder works in. Floats hold the whole numbers of the integer kinds exactly. */
public interface Arithmetic {
    /** The plan's own integers; else 16 bits where they are allowed and can stand in for floats; else floats. */
    static Arithmetic of(Code code, DecoderPlan plan, boolean mayStandIn) {
        Bits bits = plan.bits();
        if (bits != null) {
            return new Integers(bits);
        }
        Correction correction = Correction.of(plan);
        Arithmetic standIn = null;
        if (mayStandIn && correction == Correction.LINEAR) {
            standIn = plan.isPlain() ? FixedPoint.of(code, plan.settings()) : TunedFixedPoint.of(code, plan);
        }
        return standIn != null
                ? standIn
                : new Floats(
                        plan.rule() == Rule.MIN_SUM ? DecoderKernel.CERTAIN : DecoderKernel.SUM_PRODUCT_CLIP,
                        correction);
    }

    /** The value that a bit starts with. An LLR of {@link DecoderKernel#CERTAIN} marks a filler bit. */
    float channel(float llr, float deviation);

    /** The # of nothing, which is also the largest input that a check takes. */
    float nothing();

    /** The LLR that a value of 1 stands for. */
    default double unit() {
        return 1;
    }

    /** Where messages saturate. */
    default float largestMessage() {
        return Float.MAX_VALUE;
    }

    /** A sum as a posterior's word holds it. */
    default float saturated(float sum) {
        return sum;
    }

    /** The magnitude of a visit's message, from the magnitude that the check rule gives. */
    float scaled(float magnitude, Visit visit);

    /** Single precision. */
    record Floats(float nothing, Correction correction) implements Arithmetic {

        @Override
        public float channel(float llr, float deviation) {
            return llr;
        }

        @Override
        public float scaled(float magnitude, Visit visit) {
            return correction.inFloats(magnitude, visit);
        }
    }

    /** The saturating words of a modem. */
    record Integers(Bits bits) implements Arithmetic {
        @Override
        public float channel(float llr, float deviation) {
            return llr == DecoderKernel.CERTAIN ? bits.posteriorTop() : bits.quantize(llr);
        }

        @Override
        public float nothing() {
            return bits.posteriorTop();
        }

        @Override
        public double unit() {
            return bits.llrStep();
        }

        @Override
        public float largestMessage() {
            return bits.messageTop();
        }

        @Override
        public float saturated(float sum) {
            return Math.max(-bits.posteriorTop(), Math.min(bits.posteriorTop(), (int) sum));
        }

        @Override
        public float scaled(float magnitude, Visit visit) {
            return bits.scale((int) magnitude, bits.sixteenths(visit), bits.offsetUnits(visit));
        }
    }
}
