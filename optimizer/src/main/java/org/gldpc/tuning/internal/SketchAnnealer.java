package org.gldpc.tuning.internal;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.evolution.models.internal.GaussianModel;

/**
 * Simulated annealing of a sketch under the {@link GaussianModel}. It lowers the mean of the thresholds for some targets.
 * Work has a price, which follows the budget, so that a visit can be added at one place and another dropped later.
 */
public final class SketchAnnealer {
    public static final double FIRST_PRICE_DB = 0.5;

    private static final int MOVES_BETWEEN_REVIEWS = 200;
    private static final int MOST_PLACES_TRIED = 200;
    private static final double HOPELESS_DB = 0.25;

    private final List<Gauge> gauges;
    private final ToLongFunction<List<Row>> budget;

    /**
     * How far annealing has come.
     *
     * @param priceDb what all of the budget would be worth at the margin
     */
    public record State(Sketch sketch, double priceDb) implements Serializable {}

    /** Proposes changes. */
    public interface Moves {
        Sketch changed(Sketch sketch, RandomGenerator random);

        /** Asked only of a change that would be taken. */
        default boolean allows(Sketch before, Sketch after) {
            return true;
        }
    }

    /** For graphs in the frame of this code. The budget of a graph is work for each unit of the lifting size. */
    public SketchAnnealer(Code frame, Channel channel, ToLongFunction<List<Row>> budget, List<Double> targets) {
        this.budget = budget;
        gauges = targets.stream()
                .map(target -> new Gauge(new GaussianModel(frame, channel), channel, StrictMath.log(target)))
                .toList();
    }

    /** The threshold for each target. */
    public double[] thresholdsDb(Sketch sketch) {
        return gauges.stream().mapToDouble(gauge -> gauge.place(sketch)).toArray();
    }

    public State run(State from, Moves moves, int count, double temperatureDb, RandomGenerator random) {
        Sketch sketch = from.sketch;
        double priceDb = from.priceDb;
        gauges.forEach(gauge -> gauge.place(from.sketch));
        Gauge first = gauges.get(0);
        for (int done = 0; done < count; done += MOVES_BETWEEN_REVIEWS) {
            for (Gauge gauge : gauges) {
                gauge.follow(sketch);
            }
            priceDb = Math.max(0.01, Math.min(20, priceDb * (excess(sketch) > 0 ? 1.01 : 1 / 1.01)));
            double firstDb = first.lossDb(sketch) + priceDb * excess(sketch);
            double lossDb = lossDb(sketch) + priceDb * excess(sketch);
            for (int move = done; move < Math.min(count, done + MOVES_BETWEEN_REVIEWS); move++) {
                Sketch next = moves.changed(sketch, random);
                double allowedDb = -temperatureDb * StrictMath.log(1 - random.nextDouble());
                double nextFirstDb = first.lossDb(next) + priceDb * excess(next);
                // What loses this much at one target is hardly ever made up for at the others.
                if (nextFirstDb - firstDb
                        < allowedDb + HOPELESS_DB / sketch.order().rows().length) {
                    double nextDb =
                            (nextFirstDb + others(next) + (gauges.size() - 1) * priceDb * excess(next)) / gauges.size();
                    if (nextDb < lossDb + allowedDb && moves.allows(sketch, next)) {
                        sketch = next;
                        firstDb = nextFirstDb;
                        lossDb = nextDb;
                    }
                }
            }
        }
        return new State(sketch, priceDb);
    }

    /** Drops the visits that are worth least until the work is within the budget, and then takes only changes that gain. */
    public Sketch settled(Sketch from, int moves, RandomGenerator random) {
        gauges.forEach(gauge -> gauge.place(from));
        long most = budget.applyAsLong(from.rows());
        Sketch sketch = from;
        while (sketch.work() > most && sketch.order().rows().length > 1) {
            sketch = withoutWeakestVisit(sketch, random);
        }
        double lossDb = lossDb(sketch);
        for (int move = 0; move < moves; move++) {
            Sketch next = sketch.withChangedOrder(random);
            double nextDb = next.work() > most ? lossDb : lossDb(next);
            if (nextDb < lossDb) {
                sketch = next;
                lossDb = nextDb;
            }
        }
        return sketch;
    }

    private Sketch withoutWeakestVisit(Sketch sketch, RandomGenerator random) {
        int[] rows = sketch.order().rows();
        int stride = 1 + rows.length / MOST_PLACES_TRIED;
        double before = lossDb(sketch);
        Sketch best = sketch;
        double least = Double.POSITIVE_INFINITY;
        for (int place = random.nextInt(stride); place < rows.length; place += stride) {
            Sketch shorter = new Sketch(sketch.rows(), sketch.order().without(place));
            double loss =
                    (lossDb(shorter) - before) / sketch.rows().get(rows[place]).cost();
            if (loss < least) {
                least = loss;
                best = shorter;
            }
        }
        return best;
    }

    /** The mean threshold, but for a constant, as far as it is linear around where the gauges stand. */
    private double lossDb(Sketch sketch) {
        return (gauges.get(0).lossDb(sketch) + others(sketch)) / gauges.size();
    }

    private double others(Sketch sketch) {
        double sum = 0;
        for (int i = 1; i < gauges.size(); i++) {
            sum += gauges.get(i).lossDb(sketch);
        }
        return sum;
    }

    /** The share by which the work passes the budget, bent upward so that the work stays near it. */
    private double excess(Sketch sketch) {
        double share = (double) sketch.work() / budget.applyAsLong(sketch.rows()) - 1;
        return share < -0.05 ? -0.025 : share + 10 * share * share;
    }
}
