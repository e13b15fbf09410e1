package org.gldpc.search.objective.internal;

import java.io.Serializable;
import org.gldpc.channel.internal.BiAwgn;
import org.gldpc.code.Code;
import org.gldpc.code.Snr;
import org.gldpc.evolution.models.internal.WeightEnumerator;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Size;
import org.jspecify.annotations.Nullable;

/**
 * What it costs a member to have lighter words than it should. Density evolution knows no cycles, and so sees no floor,
 * but the ensemble's weight enumerator does: with w the least weight that has e^16 words, a BLER of 1e-9 comes at a
 * linear Es/N0 near 41 / w.
 *
 * @param weight the w that is wanted
 */
public record FloorPrice(Size size, double weight) implements Serializable {
    private static final double LOG_WORDS = 16;
    private static final double WEIGHT_TIMES_SNR = 41;

    /** Far more than a dB of the floor costs in the waterfall, so that the floor is held. */
    private static final double DB_FOR_A_DB = 0.25;

    /** The price sets in over about this much, and so keeps a margin. */
    private static final double SOFTNESS_DB = 0.1;

    /** About the error of that rule. */
    private static final double MOST_BEHIND_DB = 0.3;

    /** 5G's long codes reach 1e-9 about this far past the best code of their size. */
    private static final double USUAL_GAP_DB = 1.6;

    /** A floor that lies this much lower than a baseline's, or without one, than is usual for 5G. */
    public static FloorPrice of(Size size, @Nullable Code baseline, double leadDb) {
        double weight = baseline == null || baseline.lifting() == 1
                ? 4
                        * WEIGHT_TIMES_SNR
                        / Snr.meanLlr(BiAwgn.normalApproximationEsN0Db(size.n(), size.k(), 1e-9) + USUAL_GAP_DB)
                : new WeightEnumerator(baseline).weightWith(baseline.rows(), LOG_WORDS);
        return new FloorPrice(size, weight * StrictMath.pow(10, leadDb / 10));
    }

    /** The enumerator is that of the member. */
    double priceDb(WeightEnumerator enumerator, Candidate candidate) {
        double behind = 10
                * StrictMath.log10(weight / Math.max(0.1, enumerator.weightWith(candidate.rows(), LOG_WORDS)))
                / SOFTNESS_DB;
        return DB_FOR_A_DB * SOFTNESS_DB * (Math.max(0, behind) + StrictMath.log1p(StrictMath.exp(-Math.abs(behind))));
    }

    /** Whether it is no further behind than the price may leave a design. */
    boolean isKept(WeightEnumerator enumerator, Candidate candidate) {
        return priceDb(enumerator, candidate) <= DB_FOR_A_DB * MOST_BEHIND_DB;
    }

    /** What lowering the floor by so much would save of a price. */
    static double savingDb(double priceDb, double lowerDb) {
        return -DB_FOR_A_DB * lowerDb * StrictMath.expm1(-priceDb / DB_FOR_A_DB / SOFTNESS_DB);
    }
}
