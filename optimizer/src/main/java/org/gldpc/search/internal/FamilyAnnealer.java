package org.gldpc.search.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.Interrupts;
import org.gldpc.family.NestedGraph;
import org.gldpc.tuning.internal.Gauge;
import org.gldpc.tuning.internal.Order;
import org.gldpc.tuning.internal.Sketch;

/** Simulated annealing of a family under the cheap models, with one gauge for each case. */
final class FamilyAnnealer {
    private static final int MOVES_BETWEEN_REVIEWS = 200;

    /** The most that one change is likely to gain, in dB times edges. */
    private static final double HOPE_DB = 0.07;

    /** A case that is far behind, as one with a floor is, can gain this much more for each dB that it lags. */
    private static final double HOPE_OF_A_LAGGARD = 4;

    /** A gauge that weighs less than this beside another is not asked about a change. */
    private static final double NEGLIGIBLE = 0.04;

    private final FamilyFrame frame;
    private final Degrees degrees;

    /** The cheapest first, since most changes fail at the first gauge that sees them. */
    private final List<MemberGauge> gauges;

    FamilyAnnealer(Problem problem, FamilyFrame frame, Genome any) {
        this.frame = frame;
        degrees = problem.degrees();
        NestedGraph graph = frame.graphOf(any);
        gauges = problem.objective().cases().stream()
                .map(one -> new MemberGauge(
                        one,
                        graph,
                        frame.liftings().forK(FamilyFitness.memberOf(one).k())))
                .sorted(Comparator.comparingInt(gauge -> gauge.iterations * gauge.edges))
                .toList();
    }

    private final class MemberGauge {
        private final Gauge gauge;
        private final int rows;
        private final int iterations;
        private final int edges;
        private final double shannonDb;
        private final double aimDb;
        private Order order = new Order();
        private Order visits = order;

        /** As of the last review. */
        private double weight;

        private double hopeDb;

        /** Of the sketch in hand; NaN until a change needs it. */
        private double lossDb;

        MemberGauge(Objective.Case one, NestedGraph graph, int lifting) {
            Objective.Member member = FamilyFitness.memberOf(one);
            Code code = graph.member(member.n(), member.k(), lifting);
            rows = code.rows().size();
            // With its columns of filler, so that they keep their numbers.
            gauge = Models.gauge(
                    one,
                    code.toBuilder()
                            .columns(graph.columns(rows))
                            .information(IntStream.range(0, graph.informationColumns())
                                    .boxed()
                                    .toList())
                            .fillerBits(graph.informationColumns() * lifting - member.k())
                            .build());
            iterations = Models.iterations(one);
            edges = frame.mostCost(rows);
            shannonDb = FamilyFitness.shannonDb(one);
            aimDb = FamilyFitness.aimDb(one, baseline -> FamilyFitness.modelledDb(one, baseline));
        }

        double lossDbOf(Sketch family) {
            return gauge.lossDb(memberOf(family));
        }

        Sketch memberOf(Sketch family) {
            if (!family.order().equals(order)) {
                order = family.order();
                visits = new Order(Arrays.stream(order.rows())
                                .filter(row -> row < rows)
                                .toArray())
                        .repeated(iterations);
            }
            return new Sketch(family.rows(), visits);
        }
    }

    /** Also moves the gauges there. */
    double[] shortfallsDb(Sketch family) {
        return gauges.stream()
                .mapToDouble(one -> Models.place(one.gauge, one.memberOf(family), one.shannonDb) - one.aimDb)
                .toArray();
    }

    /** The heat is in dB times edges: one edge matters less in a larger member. */
    Sketch run(Sketch from, int moves, double heat, RandomGenerator random) {
        shortfallsDb(from);
        Sketch sketch = from;
        for (int done = 0; done < moves; done += MOVES_BETWEEN_REVIEWS) {
            sketch = walk(sketch, heat, random);
        }
        return sketch;
    }

    private Sketch walk(Sketch from, double heat, RandomGenerator random) {
        double[] shortfallsDb = gauges.stream()
                .mapToDouble(one -> one.gauge.follow(one.memberOf(from)) - one.aimDb)
                .toArray();
        double[] weights = FamilyFitness.weights(shortfallsDb, frame.pace().focus());
        double medianDb = FamilyFitness.median(shortfallsDb);
        for (int i = 0; i < weights.length; i++) {
            MemberGauge one = gauges.get(i);
            one.weight = weights[i];
            one.hopeDb = (HOPE_DB + HOPE_OF_A_LAGGARD * Math.max(0, shortfallsDb[i] - medianDb)) / one.edges;
            one.lossDb = Double.NaN;
        }

        FamilyDraft draft = new FamilyDraft(frame, from, random);
        Sketch sketch = from;
        for (int move = 0; move < MOVES_BETWEEN_REVIEWS; move++) {
            Interrupts.check();
            int changed = propose(draft, sketch, random);
            Sketch next = draft.toSketch();
            if (changed < draft.rowCount()
                    && passes(sketch, next, changed, -heat * StrictMath.log(1 - random.nextDouble()))) {
                sketch = next;
            }
        }
        return sketch;
    }

    /** Leaves a change within the limits in the draft, and returns its first row; past the last row if none is found. */
    private int propose(FamilyDraft draft, Sketch sketch, RandomGenerator random) {
        for (int tries = 0; tries < Mutation.TRIES; tries++) {
            draft.startFrom(sketch);
            FamilyMove.applyAny(draft, random);
            int changed = draft.firstChangedRow();
            if (changed < draft.rowCount() && draft.firstTooCostly() < 0 && draft.strayEdges(degrees) == 0) {
                return changed;
            }
        }
        return draft.rowCount();
    }

    /** It gives up once the gauges that are left are unlikely to make up for those so far. */
    private boolean passes(Sketch now, Sketch next, int changedRow, double allowance) {
        List<MemberGauge> touched =
                gauges.stream().filter(one -> one.rows > changedRow).toList();
        double least = NEGLIGIBLE
                * touched.stream().mapToDouble(one -> one.weight).max().orElse(0);
        List<MemberGauge> asked =
                touched.stream().filter(one -> one.weight >= least).toList();
        double leftDb = allowance
                * asked.stream().mapToDouble(one -> one.weight / one.edges).sum();
        double hopeDb =
                asked.stream().mapToDouble(one -> one.weight * one.hopeDb).sum();
        double[] nextDb = new double[asked.size()];
        for (int i = 0; i < nextDb.length; i++) {
            MemberGauge one = asked.get(i);
            one.lossDb = Double.isNaN(one.lossDb) ? one.lossDbOf(now) : one.lossDb;
            nextDb[i] = one.lossDbOf(next);
            leftDb -= one.weight * (nextDb[i] - one.lossDb);
            hopeDb -= one.weight * one.hopeDb;
            if (!(leftDb + hopeDb > 0)) {
                return false;
            }
        }
        touched.forEach(one -> one.lossDb = Double.NaN);
        IntStream.range(0, nextDb.length).forEach(i -> asked.get(i).lossDb = nextDb[i]);
        return true;
    }
}
