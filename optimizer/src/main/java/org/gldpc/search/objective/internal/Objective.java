package org.gldpc.search.objective.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.gldpc.evolution.models.internal.WeightEnumerator;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Space;

/**
 * What a search lowers, in dB. Each case counts by its shortfall: its threshold, less any aim. The prices of the floors come on top.
 *
 * @param focus where it is 0, the shortfalls count by their mean. Else they count by a soft maximum, so that no member is
 *     traded away for the others, and the one that is furthest behind weighs at most e to this power times the median one.
 */
public record Objective(List<Case> cases, List<FloorPrice> floors, double focus) implements Serializable {
    /** A case that falls short by this much more than another weighs e times as much. */
    private static final double SOFTNESS_DB = 0.04;

    private static final double INDEPENDENT_FLOORS = 4;

    public static Objective of(Case only) {
        return new Objective(List.of(only), List.of(), 0);
    }

    /** What the price of one floor counts. Neighbouring members have much the same floor, so several share the weight of one. */
    double floorWeight() {
        return Math.min(1, INDEPENDENT_FLOORS / floors.size());
    }

    public boolean keepsFloors(Space space, Candidate candidate) {
        return floors.stream()
                .allMatch(
                        floor -> floor.isKept(new WeightEnumerator(space.member(candidate, floor.size())), candidate));
    }

    public Case first() {
        return cases.get(0);
    }

    /** The same for decoders with ideal weights, whose model is some ten times cheaper. */
    public Objective rough() {
        return new Objective(cases.stream().map(Case::rough).toList(), floors, focus);
    }

    double combinedDb(double[] shortfallsDb) {
        if (focus == 0) {
            return Arrays.stream(shortfallsDb).average().orElseThrow();
        }
        double worst = Arrays.stream(shortfallsDb).max().orElseThrow();
        return worst
                + SOFTNESS_DB
                        * StrictMath.log(Arrays.stream(shortfallsDb)
                                .map(db -> StrictMath.exp((db - worst) / SOFTNESS_DB))
                                .average()
                                .orElseThrow());
    }

    /**
     * The derivative of that by each shortfall. While one case is far behind, as it is in a random graph, the maximum is
     * taken more softly, or the others would be free to fall as far.
     */
    double[] weights(double[] shortfallsDb) {
        double worst = Arrays.stream(shortfallsDb).max().orElseThrow();
        double softnessDb =
                focus == 0 ? Double.POSITIVE_INFINITY : Math.max(SOFTNESS_DB, (worst - median(shortfallsDb)) / focus);
        double[] weights = Arrays.stream(shortfallsDb)
                .map(db -> StrictMath.exp((db - worst) / softnessDb))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
