package org.gldpc.search.objective.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gldpc.algebra.internal.Bisection;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.models.internal.ErrorModel;
import org.gldpc.evolution.models.internal.GaussianModel;
import org.gldpc.evolution.models.internal.TailModel;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Space;

/** The cheap model of one case, at the SNR where the candidate in hand about reaches the target. It serves one thread. */
public final class ModelGauge {
    private static final double NUDGE_DB = 0.005;
    private static final double MOST_STEP_DB = 0.05;
    private static final double PLACED_WITHIN_DB = 0.01;

    /** A threshold lies within this of the Shannon limit. A model's error need not keep falling far past that. */
    private static final double WIDEST_GAP_DB = 12;

    private static final int MOST_MODELS = 64;

    private final Case judged;
    private final Space space;
    private final int rows;
    private final double goal;
    private final double lowestDb;
    private final double highestDb;

    /** By the punctured columns. */
    private final Map<List<Integer>, Model> models = new HashMap<>();

    private double esN0Db;

    /** How much the log of the error falls for each dB. */
    private double slope = 1;

    private Order order = new Order();
    private int[] sweeps = {};

    private static final class Model {
        private final ErrorModel errors;
        private double esN0Db = Double.NaN;

        Model(ErrorModel errors) {
            this.errors = errors;
        }
    }

    public ModelGauge(Case judged, Space space) {
        this.judged = judged;
        this.space = space;
        rows = space.rowsOf(judged.size());
        goal = StrictMath.log(judged.target());
        lowestDb = judged.shannonDb() - 1;
        highestDb = Math.min(judged.shannonDb() + WIDEST_GAP_DB, Chord.highestDb(judged.channel()));
    }

    /** The models are layered, and a layered iteration is worth about two of flooding. */
    int iterations() {
        return judged.decoder().schedule() == Schedule.FLOODING ? (judged.passes() + 1) / 2 : judged.passes();
    }

    /** The threshold but for a constant, as far as it is linear around where the gauge stands. */
    double lossDb(Candidate candidate) {
        return logError(candidate, esN0Db) / slope;
    }

    /** Moves to the threshold, and returns it. */
    public double place(Candidate candidate) {
        esN0Db = Bisection.lowest(lowestDb, highestDb, PLACED_WITHIN_DB, at -> logError(candidate, at) <= goal);
        return follow(candidate);
    }

    /** Takes a step toward the threshold, and returns where it stands. */
    double follow(Candidate candidate) {
        double here = logError(candidate, esN0Db);
        slope = Math.max(1, (logError(candidate, esN0Db - NUDGE_DB) - here) / NUDGE_DB);
        esN0Db = Math.max(
                lowestDb,
                Math.min(highestDb, esN0Db + Math.max(-MOST_STEP_DB, Math.min(MOST_STEP_DB, (here - goal) / slope))));
        return esN0Db;
    }

    /** What each of some neighbours loses beside the first. They all have its puncturing. */
    double[] changesDb(List<Candidate> neighbours) {
        List<List<Row>> graphs = new ArrayList<>();
        List<int[]> orders = new ArrayList<>();
        Candidate first = neighbours.get(0);
        for (Candidate one : neighbours) {
            graphs.add(one.rows());
            orders.add(judged.isTuned() || one.order().equals(first.order()) ? visitsOf(one) : sweepsOf(one));
        }
        double[] logs = modelAt(first, esN0Db).logErrors(graphs, orders);
        double[] changesDb = new double[logs.length];
        Arrays.setAll(changesDb, i -> (logs[i] - logs[0]) / slope);
        return changesDb;
    }

    private double logError(Candidate candidate, double atDb) {
        return modelAt(candidate, atDb).logError(candidate.rows(), visitsOf(candidate));
    }

    private ErrorModel modelAt(Candidate candidate, double atDb) {
        if (models.size() > MOST_MODELS) {
            models.clear();
        }
        Model model = models.computeIfAbsent(
                candidate.punctured(), absent -> modelOf(space.member(candidate, judged.size())));
        if (model.esN0Db != atDb) {
            model.errors.setEsN0Db(atDb);
            model.esN0Db = atDb;
        }
        return model.errors;
    }

    private int[] visitsOf(Candidate candidate) {
        if (judged.isTuned()) {
            return candidate.visits().get(judged.visits()).rows();
        }
        if (!candidate.order().equals(order)) {
            order = candidate.order();
            sweeps = sweepsOf(candidate);
        }
        return sweeps;
    }

    private int[] sweepsOf(Candidate candidate) {
        return candidate.order().below(rows).repeated(iterations()).rows();
    }

    private Model modelOf(Code member) {
        return new Model(
                judged.seesWeights()
                        ? new TailModel(member, judged.decoder(), judged.channel())
                        : new GaussianModel(member, judged.channel()));
    }
}
