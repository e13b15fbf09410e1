package org.gldpc.floors.sampling.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gldpc.floors.sets.internal.Hazard;
import org.gldpc.floors.sets.internal.NoisyDecoder;

/** One SNR that plain simulation does not reach: its ladder, its mixture, what that has counted, and what earlier mixtures have taught. */
public final class Target {
    /** Weighing a frame takes an addition for each bit of each shift. A mixture gets as many hazards as leave time for so many frames. */
    private static final double PLANNED_FRAMES = 6000;

    private static final double COST_IN_A_SECOND = 2e9;
    private static final double LEAST_COST = 5e4;
    private static final double MOST_COST = 4e6;

    private static final double LEAST_BLER = 1e-60;

    public final double esN0Db;
    public final Ladder ladder;
    private final double margin;

    /** For each hazard, the weight that it has explained, and the frames of the mixtures that held it. */
    private final Map<Hazard, Sum> explained = new HashMap<>();

    private Mixture mixture;
    private Sampling.Counts counts;
    private double knownBler;

    public Target(double esN0Db, Ladder ladder) {
        this.esN0Db = esN0Db;
        this.ladder = ladder;
        margin = NoisyDecoder.margin(esN0Db);
        mixture = new Mixture(esN0Db, List.of(), new double[0], 1);
        counts = Sampling.Counts.none(mixture);
    }

    public Mixture mixture() {
        return mixture;
    }

    public Sampling.Counts counts() {
        return counts;
    }

    /** A rough BLER, from whatever is known. */
    double guess() {
        return Math.max(Math.max(LEAST_BLER, ladder.guess()), Math.max(knownBler, counts.leastBler()));
    }

    /** Until the mixture is final, the splitting counts every failure. */
    public Estimate estimate(boolean isFinal) {
        return isFinal && ladder.rest().count() > 0
                ? Estimate.of(counts, ladder.rest())
                : Estimate.ofSplitting(ladder.all());
    }

    public void add(Sampling.Counts more) {
        counts = counts.plus(more);
    }

    /** Starts a new mixture of the worst hazards, for so many seconds of one core. */
    void remix(List<Hazard> hazards, double seconds) {
        double bler = guess();
        for (int i = 0; i < mixture.hazards().size(); i++) {
            explained.merge(
                    mixture.hazards().get(i), new Sum(counts.onHazards().count(), counts.byHazard()[i], 0), Sum::plus);
        }
        knownBler = counts.onHazards().count() > 0 ? counts.leastBler() : knownBler;

        double mostCost = Math.max(LEAST_COST, Math.min(MOST_COST, seconds * COST_IN_A_SECOND / PLANNED_FRAMES));
        mixture = Mixture.of(esN0Db, hazards, this::harmOf, mostCost, bler * PLANNED_FRAMES);
        counts = Sampling.Counts.none(mixture);
    }

    /** The first guess keeps a say, since a hazard that had few frames may have shown nothing. */
    private double harmOf(Hazard hazard) {
        Sum seen = explained.get(hazard);
        return seen == null || seen.count() == 0 ? hazard.harm(margin) : 0.8 * seen.mean() + 0.2 * hazard.harm(margin);
    }
}
