package org.gldpc.search.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Row;
import org.gldpc.code.Schedule;
import org.gldpc.code.internal.BaseMatrix;
import org.gldpc.evolution.models.internal.TailModel;
import org.gldpc.tuning.internal.Order;

/**
 * Finds the children that are worth evolving. Near a good graph about one mutation in twenty-five gains, and the
 * {@link TailModel} tells five in six of the others at a fifteenth of the cost. It only proposes: evolution judges every child
 * that is kept. It serves one thread.
 */
final class Scout {
    private static final int TRIES = 40;

    /** The model errs, so a child may seem worse than its parent by this much, over the edges, and by the temperature. */
    private static final double SLACK_DB = 0.08;

    /** A young graph is so poor that the model alone can lead it, so its children lie several steps away. */
    private static final int YOUNG_FOR_AN_EDGE = 6;

    private static final int YOUNG_TRIES = 100;

    private final Problem problem;
    private final Shape shape;
    private final int[] order;
    private final TailModel model;
    private Genome parent = new Genome("");
    private List<Row> rows = List.of();
    private int[] information = {};
    private double own;

    Scout(Problem problem, Genome any) {
        this.problem = problem;
        shape = problem.shape();
        Objective.Case judged = problem.objective().first();
        order = Order.plain(shape.rows(), judged.decoder().passes().size()).rows();
        model = new TailModel(any.toCode(shape), judged.decoder(), judged.channel());
    }

    /** The model is one of layered min-sum, and only rough on any channel but this one. */
    static boolean serves(Objective.Case judged) {
        return judged.channel().isBinaryGaussian()
                && judged.decoder().schedule() == Schedule.LAYERED
                && Models.seesWeights(judged);
    }

    /** The temperature is in the log of the error rate. */
    Genome childOf(Genome genome, Island island, double temperature, RandomGenerator random) {
        look(genome, island.esN0Db());
        boolean isYoung = island.generation() * YOUNG_FOR_AN_EDGE < problem.maxEdges();
        Genome walked = isYoung ? walk(random) : parent;
        return walked.equals(parent)
                ? firstWithin(island.slope() * SLACK_DB / problem.maxEdges() + temperature, random)
                : walked;
    }

    private void look(Genome genome, double esN0Db) {
        model.setEsN0Db(esN0Db);
        if (!genome.equals(parent)) {
            parent = genome;
            rows = genome.toCode(shape).rows();
        }
        model.evolve(rows, order);
        double[] errors =
                IntStream.range(0, shape.columns()).mapToDouble(model::errorOf).toArray();
        information = problem.fitness().information(new BaseMatrix(rows, shape.columns()), errors).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        own = model.logMeanError(information);
    }

    private Genome firstWithin(double slack, RandomGenerator random) {
        Genome child = Mutation.childOf(parent, problem, random);
        for (int tries = 1; tries < TRIES && loss(child.rows(shape, parent, rows)) > own + slack; tries++) {
            child = Mutation.childOf(parent, problem, random);
        }
        return child;
    }

    private Genome walk(RandomGenerator random) {
        Genome at = parent;
        List<Row> atRows = rows;
        double least = own;
        for (int tries = 0; tries < YOUNG_TRIES; tries++) {
            Genome child = Mutation.childOf(at, problem, random);
            List<Row> itsRows = child.rows(shape, at, atRows);
            double its = loss(itsRows);
            if (its < least && problem.fitness().isUsable(child)) {
                at = child;
                atRows = itsRows;
                least = its;
            }
        }
        return at;
    }

    private double loss(List<Row> graph) {
        model.evolve(graph, order);
        return model.logMeanError(information);
    }
}
