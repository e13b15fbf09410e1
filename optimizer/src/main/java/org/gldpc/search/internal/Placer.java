package org.gldpc.search.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.gldpc.code.Code;
import org.gldpc.code.internal.Seeds;
import org.gldpc.tuning.internal.Gauge;
import org.gldpc.tuning.internal.Order;
import org.gldpc.tuning.internal.Sketch;

/**
 * The first generations of a search whose columns lie on different bit levels. Which columns are strong is settled early, and
 * breeding never undoes a poor choice. So the graph is first annealed from hot a few times, under a cheap model. Evolution judges
 * the end of each cooling, and the {@link Breeder} goes on from the best.
 */
final class Placer {
    /** The generations of each cooling. The first are short, so that a brief search has a graph. */
    private static final int[] COOLINGS = {8, 24, 80, 150, 150};

    static final int GENERATIONS = Arrays.stream(COOLINGS).sum();

    private static final int MOVES_FOR_AN_EDGE = 5;
    private static final double HOT_DB = 1;
    private static final double COLD_DB = 0.05;

    private final Problem problem;
    private final Shape shape;
    private final Objective.Case judged;
    private final Breeder breeder;
    private final Order order;

    Placer(Problem problem) {
        this.problem = problem;
        shape = problem.shape();
        judged = problem.objective().first();
        breeder = new Breeder(problem);
        order = Order.plain(shape.rows(), Models.iterations(judged));
    }

    Island next(Island island) {
        if (island.generation() >= GENERATIONS) {
            return breeder.next(island);
        }
        int cooling = 0;
        int done = island.generation() + 1;
        while (done > COOLINGS[cooling]) {
            done -= COOLINGS[cooling++];
        }
        int moves = MOVES_FOR_AN_EDGE * problem.maxEdges();
        Genome genome = annealed(
                island.population().get(0).genome(),
                moves,
                HOT_DB * StrictMath.pow(COLD_DB / HOT_DB, (double) done / COOLINGS[cooling]) / problem.maxEdges(),
                Seeds.random(problem.seed(), island.generation() + 1L));
        Scored candidate = done < COOLINGS[cooling]
                ? island.best()
                : new Scored(genome, problem.fitness().thresholdDb(genome));
        Scored best = candidate.score() < island.best().score() ? candidate : island.best();
        List<Scored> population =
                island.generation() + 1 < GENERATIONS ? List.of(new Scored(genome, 0)) : breeder.founded(best);
        return island.next(moves, best.score(), Epoch.LEAST_SLOPE, population, candidate, problem.maxEdges() / 4);
    }

    private Genome annealed(Genome from, int moves, double temperatureDb, RandomGenerator random) {
        Code frame = from.toCode(shape);
        Gauge gauge = Models.gauge(judged, frame);
        Genome genome = from;
        Sketch sketch = new Sketch(frame.rows(), order);
        double rate = (double) (shape.informationColumns() * shape.lifting() - shape.fillerBits()) / frame.n();
        Models.place(gauge, sketch, judged.channel().shannonEsN0Db(rate));
        double lossDb = gauge.lossDb(sketch);
        for (int move = 0; move < moves; move++) {
            Genome child = Mutation.childOf(genome, problem, random);
            Sketch next = new Sketch(child.rows(shape, genome, sketch.rows()), order);
            double nextDb = gauge.lossDb(next);
            if (nextDb < lossDb - temperatureDb * StrictMath.log(1 - random.nextDouble())
                    && shape.hasParityLast(next.rows())) {
                genome = child;
                sketch = next;
                lossDb = nextDb;
            }
        }
        return genome;
    }
}
