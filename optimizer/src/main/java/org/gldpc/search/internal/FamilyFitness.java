package org.gldpc.search.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.evolution.internal.Merit;
import org.gldpc.evolution.internal.SearchGrid;
import org.gldpc.family.NestedGraph;
import org.gldpc.tuning.internal.Chord;
import org.gldpc.tuning.internal.Order;
import org.gldpc.tuning.internal.Sketch;
import org.gldpc.tuning.internal.WeightFitter;

/**
 * Scores a family. Each case counts by its shortfall: the dB by which its member misses the lead that it is meant to have
 * over its baseline. The score is a soft maximum of those, so that no member is traded away for the others.
 */
public final class FamilyFitness {
    /** A case that falls short by this much more than another weighs e times as much. */
    private static final double SOFTNESS_DB = 0.04;

    private static final int MOST_REMEMBERED = 512;
    private static final Map<Objective.Case, Double> BASELINES_DB = new ConcurrentHashMap<>();

    private FamilyFitness() {}

    static double scoreDb(double[] shortfallsDb) {
        double worst = Arrays.stream(shortfallsDb).max().orElseThrow();
        return worst
                + SOFTNESS_DB
                        * StrictMath.log(Arrays.stream(shortfallsDb)
                                .map(db -> StrictMath.exp((db - worst) / SOFTNESS_DB))
                                .average()
                                .orElseThrow());
    }

    /**
     * The derivative of the score by each shortfall, but for a factor. While one case is far behind, as it is in a random
     * graph, the maximum is taken more softly, or the others would be free to fall as far.
     */
    static double[] weights(double[] shortfallsDb, double focus) {
        double worst = Arrays.stream(shortfallsDb).max().orElseThrow();
        double softnessDb = Math.max(SOFTNESS_DB, (worst - median(shortfallsDb)) / focus);
        return Arrays.stream(shortfallsDb)
                .map(db -> StrictMath.exp((db - worst) / softnessDb))
                .toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** By density evolution. */
    static double scoreDb(Objective objective, FamilyFrame frame, Genome genome) {
        return scoreDb(shortfallsDb(objective, frame, genome));
    }

    private static double[] shortfallsDb(Objective objective, FamilyFrame frame, Genome genome) {
        NestedGraph graph = frame.graphOf(genome);
        return objective.cases().stream()
                .mapToDouble(one -> {
                    Objective.Member member = memberOf(one);
                    return evolvedDb(
                                    one,
                                    graph.member(
                                            member.n(),
                                            member.k(),
                                            frame.liftings().forK(member.k())))
                            - aimDb(one);
                })
                .toArray();
    }

    static Objective.Member memberOf(Objective.Case one) {
        return Objects.requireNonNull(one.member());
    }

    private static double aimDb(Objective.Case one) {
        if (BASELINES_DB.size() > MOST_REMEMBERED) {
            BASELINES_DB.clear();
        }
        return BASELINES_DB.computeIfAbsent(one, absent -> aimDb(one, baseline -> evolvedDb(one, baseline)));
    }

    /** The threshold that a case is meant to reach, given a way to find that of its baseline. */
    static double aimDb(Objective.Case one, ToDoubleFunction<Code> thresholdDb) {
        Objective.Member member = memberOf(one);
        Code baseline = member.baseline();
        return (baseline == null ? shannonDb(one) : thresholdDb.applyAsDouble(baseline)) - member.leadDb();
    }

    static double shannonDb(Objective.Case one) {
        Objective.Member member = memberOf(one);
        return one.channel().shannonEsN0Db((double) member.k() / member.n());
    }

    static double modelledDb(Objective.Case one, Code code) {
        return Models.place(
                Models.gauge(one, code),
                new Sketch(code.rows(), Order.plain(code.rows().size(), Models.iterations(one))),
                shannonDb(one));
    }

    private static double evolvedDb(Objective.Case one, Code code) {
        double guessDb = modelledDb(one, code);
        DecoderPlan decoder = one.decoder();
        if (one.tuned()) {
            int passes = decoder.passes().size();
            return new WeightFitter(SearchGrid.of(code), decoder.bits(), one.channel(), one.target())
                    .thresholdDb(
                            code,
                            Order.plain(code.rows().size(), passes).toPlan(code.rows(), passes),
                            one.target(),
                            guessDb);
        }
        return Chord.rootDb(
                esN0Db -> SearchEvolution.logOf(Merit.of(
                                code, SearchEvolution.columnErrors(code, decoder, one.channel(), one.target(), esN0Db)))
                        - StrictMath.log(one.target()),
                one.channel(),
                guessDb);
    }
}
