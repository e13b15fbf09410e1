package org.gldpc.search.objective.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gldpc.evolution.models.internal.WeightEnumerator;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Draft;
import org.gldpc.search.space.internal.Space;

/** One part of the objective, as the {@link Surrogate} weighs a change by it. */
abstract class Term {
    /** As of the last review: its weight in the objective, and the most that one change is likely to gain in it. */
    double weight;

    double hopeDb;

    /** That of the candidate in hand; NaN until a change needs it. */
    double lossDb = Double.NaN;

    /** That of the last change that it was asked about. */
    double nextLossDb;

    abstract boolean isTouchedBy(Draft.Change change);

    abstract double lossDbOf(Candidate candidate);

    /** The threshold of one case. Work has a price there, so that a visit can be added at one place and another dropped later. */
    static final class OfCase extends Term {
        /** What it is worth to save frames the whole budget in waiting. */
        private static final double DB_FOR_WAITING = 0.1;

        /** The shares of the visits after which most frames have their information right. */
        private static final double[] USUAL_ENDS = {0.4, 0.5, 0.6, 0.7};

        /** Waiting for so many sweeps is free. */
        private static final double FREE_SWEEPS = 1.5;

        final Case judged;
        final ModelGauge gauge;

        /** The model that can judge many changes at once. It is the same gauge where the case needs no finer one. */
        final ModelGauge screen;

        private final double passes;
        private final WorkUnit unit;
        private final int parts;
        final int rows;

        /** For each unit of the lifting size. One edge matters less in a larger member. */
        final int cost;

        /** What all of the budget would be worth at the margin. */
        double priceDb;

        OfCase(Case judged, Space space) {
            this.judged = judged;
            passes = space.freedom().passes();
            unit = space.freedom().unit();
            parts = unit.parts(space.liftingOf(judged.size()));
            gauge = new ModelGauge(judged, space);
            screen = judged.seesWeights() ? new ModelGauge(judged.rough(), space) : gauge;
            rows = space.rowsOf(judged.size());
            cost = space.costs().mostCost(rows);
        }

        @Override
        boolean isTouchedBy(Draft.Change change) {
            return change.member() < 0 ? rows > change.firstRow() : change.member() == judged.visits();
        }

        @Override
        double lossDbOf(Candidate candidate) {
            return gauge.lossDb(candidate) + workDb(candidate);
        }

        /** A quick estimate of what each of some neighbours loses beside the first, whose puncturing they share. */
        double[] changesDb(List<Candidate> neighbours) {
            double[] changesDb = screen.changesDb(neighbours);
            double firstDb = workDb(neighbours.get(0));
            for (int i = 1; i < changesDb.length; i++) {
                changesDb[i] += workDb(neighbours.get(i)) - firstDb;
            }
            return changesDb;
        }

        private double workDb(Candidate candidate) {
            if (!judged.isTuned()) {
                return 0;
            }
            // Bent upward, so that the work stays near the budget.
            double share = overdraft(candidate);
            return DB_FOR_WAITING
                            * waiting(candidate.visits().get(judged.visits()).rows())
                    + priceDb * (share < -0.05 ? -0.025 : share + 10 * share * share);
        }

        /** A frame can stop only when every row has set its parity bits. This is the mean share of the visits that it waits for that. */
        private double waiting(int[] visits) {
            double sum = 0;
            BitSet seen = new BitSet(rows);
            for (double share : USUAL_ENDS) {
                int from = (int) (share * visits.length);
                int to = from;
                seen.clear();
                while (to < visits.length && seen.nextClearBit(0) < rows) {
                    seen.set(visits[to++]);
                }
                sum += Math.max(
                        0, (to - from + rows - seen.cardinality()) / (double) visits.length - FREE_SWEEPS / passes);
            }
            return sum / USUAL_ENDS.length;
        }

        /** The share by which the visits pass the work of the decoder's plain iterations. */
        double overdraft(Candidate candidate) {
            long sweep = 0;
            for (int row = 0; row < rows; row++) {
                sweep += unit.ofRow(candidate.rows().get(row));
            }
            return unit.estimate(
                                    candidate.rows(),
                                    candidate.visits().get(judged.visits()).rows(),
                                    parts)
                            / Math.rint(passes * sweep)
                    - 1;
        }
    }

    /** The price of one member's floor. */
    static final class OfFloor extends Term {
        private final FloorPrice price;
        private final Space space;
        private final int rows;
        private final Map<List<Integer>, WeightEnumerator> enumerators = new HashMap<>();

        OfFloor(FloorPrice price, Space space) {
            this.price = price;
            this.space = space;
            rows = space.rowsOf(price.size());
        }

        /** An enumerator starts from its last answer, which no walk may inherit from another. */
        void forget() {
            enumerators.clear();
        }

        @Override
        boolean isTouchedBy(Draft.Change change) {
            return change.inCode() && rows > change.firstRow();
        }

        @Override
        double lossDbOf(Candidate candidate) {
            return price.priceDb(
                    enumerators.computeIfAbsent(
                            candidate.punctured(),
                            absent -> new WeightEnumerator(space.member(candidate, price.size()))),
                    candidate);
        }
    }
}
