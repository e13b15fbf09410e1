package org.gldpc.search.internal;

import org.gldpc.channel.internal.Erasures;
import org.gldpc.code.Code;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.models.internal.GaussianModel;
import org.gldpc.evolution.models.internal.TailModel;
import org.gldpc.tuning.internal.Gauge;
import org.gldpc.tuning.internal.Sketch;

/** The cheap models that stand in for density evolution while a search proposes candidates. */
final class Models {
    /** A threshold lies within this of the Shannon limit. A model's error need not keep falling far past that. */
    private static final double WIDEST_GAP_DB = 8;

    private Models() {}

    /** Weights that are tuned, like sum-product, make messages nearly true LLRs, so that their values do not matter. */
    static boolean seesWeights(Objective.Case one) {
        return !one.tuned()
                && one.decoder().rule() == Rule.MIN_SUM
                && !Erasures.ignoreWeights(one.channel(), one.decoder().bits());
    }

    static Gauge gauge(Objective.Case one, Code frame) {
        return new Gauge(
                seesWeights(one)
                        ? new TailModel(frame, one.decoder(), one.channel())
                        : new GaussianModel(frame, one.channel()),
                one.channel(),
                StrictMath.log(one.target()));
    }

    /** The models are layered, and a layered iteration is worth about two of flooding. */
    static int iterations(Objective.Case one) {
        int iterations = one.decoder().passes().size();
        return one.decoder().schedule() == Schedule.FLOODING ? (iterations + 1) / 2 : iterations;
    }

    static double place(Gauge gauge, Sketch sketch, double shannonDb) {
        return gauge.place(sketch, shannonDb - 1, shannonDb + WIDEST_GAP_DB);
    }
}
