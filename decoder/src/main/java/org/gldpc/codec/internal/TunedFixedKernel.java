package org.gldpc.codec.internal;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Visit;

/** The 16 bits that stand in for the floats of a tuned decoder: see {@link TunedFixedPoint}. Only its scaling differs from a plain one's. */
final class TunedFixedKernel extends FixedMinSumKernel {
    /** What alpha has beyond its whole sixteenths. */
    private short lastSteps;

    private short offset;

    TunedFixedKernel(Code code, DecoderPlan plan, TunedFixedPoint fixed) {
        super(code, plan, fixed);
    }

    @Override
    void weigh(Visit visit) {
        sixteenths = (short) (TunedFixedPoint.alphaSteps(visit) / 8);
        lastSteps = (short) (TunedFixedPoint.alphaSteps(visit) % 8);
        offset = (short) TunedFixedPoint.offsetUnits(visit);
    }

    @Override
    float unitsPerLlr(float deviation) {
        return TunedFixedPoint.UNITS_PER_LLR;
    }

    @Override
    void scatter(int from, int to, int group, int secondTotal, int thirdTotal) {
        short[] llrs = values;
        ShortVector latent = ShortVector.fromArray(SHORTS, groups, secondTotal)
                .add(ShortVector.fromArray(SHORTS, groups, thirdTotal));
        ShortVector least = ShortVector.fromArray(SHORTS, groups, group);
        ShortVector sign =
                ShortVector.fromArray(SHORTS, groups, group + 2 * LANES).lanewise(VectorOperators.XOR, latent);
        ShortVector bound = latent.abs();
        ShortVector toOthers = scaled(least.min(bound));
        ShortVector toLeast =
                scaled(ShortVector.fromArray(SHORTS, groups, group + LANES).min(bound));
        for (int step = from; step < to; step++) {
            ShortVector input = ShortVector.fromArray(SHORTS, messages, ORIGIN + step * LANES);
            ShortVector message = message(input, least, sign, toOthers, toLeast);
            message.intoArray(messages, ORIGIN + step * LANES);
            input.add(message).intoArray(llrs, target[step]);
        }
    }

    private ShortVector scaled(ShortVector magnitude) {
        ShortVector reduced = magnitude.sub(offset).max((short) 0);
        return reduced.mul(sixteenths)
                .add(reduced.mul(lastSteps).lanewise(VectorOperators.ASHR, 3))
                .add((short) 8)
                .lanewise(VectorOperators.ASHR, 4);
    }
}
