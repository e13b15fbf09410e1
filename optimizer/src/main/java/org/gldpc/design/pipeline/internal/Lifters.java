package org.gldpc.design.pipeline.internal;

import java.io.Serializable;
import java.util.List;
import java.util.random.RandomGenerator;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.design.spec.internal.Spec;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.lifting.internal.CycleWeights;
import org.gldpc.parallel.internal.Seeds;
import org.gldpc.search.objective.internal.Case;
import org.gldpc.search.objective.internal.ModelGauge;
import org.gldpc.search.objective.internal.Objective;
import org.gldpc.search.objective.internal.Surrogate;
import org.gldpc.search.objective.internal.WeightFitter;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Freedom;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;

/** One way to lift a finalist, and to give it the decoder that it races with. */
record Lifters(
        int way, long seed, DecoderPlan untuned, List<Double> targets, int mostTables, Channel channel, WorkUnit unit)
        implements Serializable {
    /** From wary of short cycles of any kind to wary of long ones through weak columns. */
    private static final List<CycleWeights> STYLES = List.of(
            CycleWeights.DEFAULT,
            new CycleWeights(0.2, 0.25, 0.15, 7),
            new CycleWeights(0.06, 0.55, 0.35, 6),
            new CycleWeights(0.15, 0.4, 0.1, 7));

    private static final int MOVES_FOR_A_VISIT = 100;

    static Lifters of(Spec spec, int way) {
        return new Lifters(
                way,
                spec.search().seed(),
                spec.firstPlan(),
                spec.search().targets(),
                spec.mostTables(),
                spec.channel(),
                spec.unit());
    }

    CycleWeights style() {
        return STYLES.get(way % STYLES.size());
    }

    RandomGenerator random(int size) {
        return Seeds.random(seed, -2, way, size);
    }

    /** Visits that the search made for these very rows stay. Others are annealed for its targets. The weights suit the waterfall. */
    Code withFittedDecoder(Code code, Order visits, boolean isSearched) {
        int passes = untuned.passes().size();
        Size size = new Size(code.n(), code.information().size() * code.lifting() - code.fillerBits());
        Case waterfall = new Case(size, 0, untuned, channel, WeightFitter.waterfallTarget(size.k()), null);
        Objective objective = new Objective(
                targets.stream()
                        .map(target -> new Case(size, 0, untuned, channel, target, null))
                        .toList(),
                List.of(),
                0);
        Space space = Space.frozen(code, Freedom.ofVisits(size, passes, unit));
        Candidate annealed = Surrogate.withAnnealedVisits(
                objective,
                space,
                space.start(0).withVisits(0, visits),
                isSearched ? 0 : MOVES_FOR_A_VISIT,
                Seeds.random(seed, -9));
        return code.withDecoder(new WeightFitter(untuned.bits(), mostTables, channel, waterfall.target())
                .atThreshold(
                        code,
                        annealed.visits().get(0).toPlan(code.rows(), passes),
                        waterfall.target(),
                        new ModelGauge(waterfall, space).place(annealed))
                .decoder());
    }
}
