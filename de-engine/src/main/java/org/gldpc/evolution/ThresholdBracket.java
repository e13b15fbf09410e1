package org.gldpc.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gldpc.algebra.internal.Bisection;
import org.gldpc.channel.Channel;
import org.gldpc.code.DecoderPlan;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.evolution.internal.Merit;
import org.gldpc.evolution.internal.Run;
import org.gldpc.input.internal.Limits;
import org.gldpc.parallel.internal.Interrupts;

/** What is known of the threshold of one decoder on one grid. An SNR outside the known bounds needs no evolution. */
final class ThresholdBracket {
    private static final double LOWEST_DB = -Limits.SNR_DB;

    /** An iteration that changes no column's error by more than this share has met a fixed point. */
    private static final double STALLED = 3e-6;

    private static final int STALLED_ITERATIONS = 5;

    /** Masses under this share of the goal move a threshold by less than 0.0001 dB. */
    private static final double NEGLIGIBLE = 1e-7;

    /** SNRs that differ by less are one SNR, reached by two ways. */
    private static final double SAME_DB = 1e-9;

    /** Most thresholds take two or three guesses. Past this many, bisection is surer. */
    private static final int MOST_GUESSES = 5;

    private static final int GUIDE_REFINEMENTS = 2;

    final DecoderPlan decoder;
    private final Graph graph;
    private final Evolver evolver;
    private final double goal;
    private final double highestDb;

    /**
     * The SNR of each evolution, by its margin. That is the iterations that a success had to spare, or for a failure, less than 0 by
     * the log of its error over the goal.
     */
    private final NavigableMap<Double, Double> byMargin = new TreeMap<>();

    private double failsDb = Double.NEGATIVE_INFINITY;
    private double succeedsDb = Double.POSITIVE_INFINITY;
    private double[] errors = new double[0];
    private List<Integer> information = List.of();
    private boolean stalled;

    ThresholdBracket(Graph graph, DecoderPlan decoder, Channel channel, Grid grid, double goal, double highestDb) {
        this.graph = graph;
        this.decoder = decoder;
        this.goal = goal;
        this.highestDb = highestDb;
        evolver = new Evolver(grid, decoder, channel, (float) Math.max(Evolver.EXACT_FLOOR, goal * NEGLIGIBLE));
    }

    /** The columns that the lowest success was judged on. */
    List<Integer> information() {
        return information;
    }

    /** Why the last evolution failed. */
    String failure() {
        return graph.failure(errors, decoder, stalled);
    }

    /**
     * Tightens the bounds at SNRs that lie whole steps from an origin. Evolution on a coarser grid has much the same margins, a little
     * way along the axis, so it tells from each margin how far off the threshold is.
     */
    void narrowWith(ThresholdBracket guide, double originDb, double stepDb) {
        for (int round = 0; round < GUIDE_REFINEMENTS; round++) {
            guide.succeeds(guide.snrWithMargin(0));
        }
        double guessDb = guide.snrWithMargin(0);
        for (int round = 0; round < MOST_GUESSES && succeedsDb - failsDb > stepDb + SAME_DB; round++) {
            double nearest = originDb + stepDb * Math.rint((guessDb - originDb) / stepDb);
            double esN0Db = Math.max(failsDb + stepDb, Math.min(succeedsDb - stepDb, nearest));
            if (!(esN0Db > LOWEST_DB && esN0Db < highestDb)) {
                return;
            }
            guessDb = esN0Db + guide.snrWithMargin(0) - guide.snrWithMargin(evolve(esN0Db));
        }
    }

    /** On straight lines through the evolutions so far, and flat beyond them. */
    private double snrWithMargin(double margin) {
        Map.Entry<Double, Double> below = byMargin.floorEntry(margin);
        Map.Entry<Double, Double> above = byMargin.higherEntry(margin);
        if (below == null || above == null) {
            return (below == null ? byMargin.firstEntry() : below).getValue();
        }
        return below.getValue()
                + (above.getValue() - below.getValue()) * (margin - below.getKey()) / (above.getKey() - below.getKey());
    }

    /** Steps out from a guess, and then bisects. Infinite if no SNR will do. */
    double lowestSnr(double guess, double spread, double precision) {
        double low = guess;
        double high = guess;
        boolean downwards = succeeds(guess);
        for (double step = spread; ; step *= 2) {
            if (downwards) {
                high = low;
                low = Math.max(LOWEST_DB, low - step);
                if (high == LOWEST_DB || !succeeds(low)) {
                    break;
                }
            } else {
                if (high == highestDb) {
                    return Double.POSITIVE_INFINITY;
                }
                low = high;
                high = Math.min(highestDb, high + step);
                if (succeeds(high)) {
                    break;
                }
            }
        }
        return Bisection.lowest(low, high, precision * 1.001, this::succeeds);
    }

    boolean succeeds(double esN0Db) {
        return esN0Db > succeedsDb - SAME_DB || (esN0Db > failsDb + SAME_DB && evolve(esN0Db) >= 0);
    }

    private double evolve(double esN0Db) {
        double margin = marginAt(esN0Db);
        byMargin.put(margin, esN0Db);
        if (margin >= 0) {
            succeedsDb = esN0Db;
        } else {
            failsDb = esN0Db;
        }
        return margin;
    }

    private double marginAt(double esN0Db) {
        Run run = graph.start(evolver, esN0Db);
        errors = run.columnErrors();
        int unchanged = 0;
        // A later pass of a tuned decoder may move what the earlier ones left alone.
        boolean isPlain = decoder.isPlain();
        for (int left = decoder.passes().size() - 1;
                left >= 0 && (unchanged < STALLED_ITERATIONS || !isPlain);
                left--) {
            Interrupts.check();
            run.iterate();
            double[] before = errors;
            errors = run.columnErrors();
            if (Arrays.stream(errors).min().orElseThrow() <= goal) {
                Merit merit = graph.merit(errors);
                if (merit.ber() <= goal) {
                    information = merit.information();
                    double earlier =
                            Math.max(0, excess(Merit.over(information, before).ber()));
                    return left + 1 - earlier / (earlier - excess(merit.ber()) + Double.MIN_NORMAL);
                }
            }
            unchanged = IntStream.range(0, before.length)
                            .allMatch(column -> Math.abs(errors[column] - before[column]) <= STALLED * before[column])
                    ? unchanged + 1
                    : 0;
        }
        stalled = isPlain && unchanged > 0;
        return -Math.max(Double.MIN_NORMAL, excess(graph.merit(errors).ber()));
    }

    private double excess(double error) {
        return StrictMath.log(error / goal + NEGLIGIBLE);
    }
}
