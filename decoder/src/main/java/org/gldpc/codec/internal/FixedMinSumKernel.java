package org.gldpc.codec.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Visit;

/** The 16 bits that stand in for floats: see {@link FixedPoint}, and for a tuned decoder {@link TunedFixedPoint}. */
final class FixedMinSumKernel extends ShortKernel {
    private final Arithmetic fixed;
    private short sixteenths;

    /** What a tuned alpha has beyond its whole sixteenths. */
    private short lastSteps;

    private short offset;

    FixedMinSumKernel(Code code, DecoderPlan plan, Arithmetic fixed) {
        super(code, plan, fixed);
        this.fixed = fixed;
    }

    @Override
    void weigh(Visit visit) {
        sixteenths = (short) (TunedFixedPoint.alphaSteps(visit) / 8);
        lastSteps = (short) (TunedFixedPoint.alphaSteps(visit) % 8);
        offset = (short) TunedFixedPoint.offsetUnits(visit);
    }

    @Override
    void gather(int from, int to, int group) {
        short[] llrs = values;
        ShortVector old = ShortVector.fromArray(SHORTS, keep, 0);
        ShortVector least = ShortVector.broadcast(SHORTS, clip);
        ShortVector second = least;
        ShortVector sign = ShortVector.zero(SHORTS);
        for (int step = from; step < to; step++) {
            ShortVector input = ShortVector.fromArray(SHORTS, llrs, source[step])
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

    @Override
    void scatter(int from, int to, int group, int secondTotal, int thirdTotal) {
        ShortVector latent = ShortVector.fromArray(SHORTS, groups, secondTotal)
                .add(ShortVector.fromArray(SHORTS, groups, thirdTotal));
        ShortVector least = ShortVector.fromArray(SHORTS, groups, group);
        ShortVector sign =
                ShortVector.fromArray(SHORTS, groups, group + 2 * LANES).lanewise(VectorOperators.XOR, latent);
        ShortVector bound = latent.abs();
        ShortVector toOthers = scaled(least.min(bound));
        ShortVector toLeast =
                scaled(ShortVector.fromArray(SHORTS, groups, group + LANES).min(bound));
        send(from, to, least, sign, toOthers, toLeast);
    }

    @Override
    void updateSpc(int first, int end, int degree) {
        for (int step = first; step < end; step += degree) {
            updateChecks(step, step + degree);
        }
    }

    /** Gathers and scatters with the sums in registers. A plain row of a low rate is so short that handing them on would take a fifth of its time. */
    private void updateChecks(int from, int to) {
        short[] llrs = values;
        ShortVector old = ShortVector.fromArray(SHORTS, keep, 0);
        ShortVector least = ShortVector.broadcast(SHORTS, clip);
        ShortVector second = least;
        ShortVector sign = ShortVector.zero(SHORTS);
        for (int step = from; step < to; step++) {
            ShortVector input = ShortVector.fromArray(SHORTS, llrs, source[step])
                    .sub(ShortVector.fromArray(SHORTS, messages, ORIGIN + step * LANES)
                            .and(old));
            input.intoArray(messages, ORIGIN + step * LANES);
            ShortVector magnitude = input.abs();
            sign = sign.lanewise(VectorOperators.XOR, input);
            second = second.min(magnitude.max(least));
            least = least.min(magnitude);
        }
        send(from, to, least, sign, scaled(least), scaled(second));
    }

    private void send(
            int from, int to, ShortVector least, ShortVector sign, ShortVector toOthers, ShortVector toLeast) {
        short[] llrs = values;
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

    @Override
    void quantize(float[] llrs, float deviation) {
        float unitsPerLlr = fixed instanceof TunedFixedPoint
                ? TunedFixedPoint.UNITS_PER_LLR
                : FixedPoint.UNITS_PER_DEVIATION / deviation;
        for (int bit = quantizeVectors(llrs, unitsPerLlr); bit < word.length; bit++) {
            word[bit] = (short) fixed.channel(llrs[bit], deviation);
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
}
