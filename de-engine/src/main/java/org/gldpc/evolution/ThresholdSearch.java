package org.gldpc.evolution;

import org.gldpc.channel.Channel;
import org.gldpc.channel.internal.Capacity;
import org.gldpc.channel.internal.Erasures;
import org.gldpc.code.Bits;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Snr;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.input.internal.Interval;

/** Finds a threshold first on the search grid, which is far cheaper, comes within some 0.03 dB, and then guides the fine grid. */
final class ThresholdSearch {
    private static final double PRECISION_DB = 0.001;
    private static final double COARSE_PRECISION_DB = 0.01;
    private static final double HIGHEST_FOR_BPSK_DB = 25;
    /** The search grid clips too early to judge error rates below this. */
    private static final double COARSE_TARGET = 1e-8;

    private final Graph graph;
    private final Channel channel;
    private final double highestDb;
    private final double target;
    private final Grid grid;
    private final double rate;
    private final double shannonEbN0Db;

    ThresholdSearch(Graph graph, DecoderPlan decoder, Channel channel, double target, Grid floatGrid) {
        Interval.TARGET.require("the target", target);
        graph.requireEvolvable(decoder, channel, floatGrid);
        this.graph = graph;
        this.channel = channel;
        highestDb = Capacity.highestDb(channel, HIGHEST_FOR_BPSK_DB);
        this.target = target;
        grid = Evolver.gridOf(decoder, channel, floatGrid);
        rate = graph.rate();
        shannonEbN0Db = Snr.ebN0Db(0, rate) + channel.shannonEsN0Db(rate);
    }

    Threshold threshold(DecoderPlan decoder) {
        ThresholdBracket fine = bracket(decoder, grid, target);
        double guess = Snr.esN0Db(shannonEbN0Db, rate) + 1;
        double spread = 0.5;
        if (decoder.bits() == null && grid.bins() > Grid.SEARCH.bins()) {
            ThresholdBracket coarse = coarse(decoder);
            guess = coarse.lowestSnr(guess, spread, COARSE_PRECISION_DB);
            if (guess < highestDb) {
                fine.narrowWith(coarse, guess, PRECISION_DB);
            }
            spread = 0.016;
        }
        return toThreshold(fine, fine.lowestSnr(Math.min(guess, highestDb), spread, PRECISION_DB));
    }

    Threshold atBestAlpha(DecoderSettings decoder) {
        if (Erasures.ignoreWeights(channel, null)) {
            return threshold(decoder.withAlpha(1).plan());
        }

        int best = 100;
        double bestDb = Double.POSITIVE_INFINITY;
        for (int percent = 100; percent >= 20 && percent >= best - 25; percent -= 5) {
            ThresholdBracket trial = coarse(decoder.withAlpha(percent / 100.0).plan());
            double tryDb = Math.min(highestDb, bestDb - COARSE_PRECISION_DB);
            if (trial.succeeds(tryDb)) {
                bestDb =
                        trial.lowestSnr(Math.min(tryDb, Snr.esN0Db(shannonEbN0Db, rate) + 2), 0.1, COARSE_PRECISION_DB);
                best = percent;
            }
        }
        Threshold lowest = threshold(decoder.withAlpha(best / 100.0).plan());
        for (int step : new int[] {2, -2, 1, -1}) {
            for (int percent = best + step; percent <= 100 && percent >= 5; percent += step) {
                ThresholdBracket trial =
                        bracket(decoder.withAlpha(percent / 100.0).plan(), grid, target);
                if (!trial.succeeds(lowest.esN0Db() - PRECISION_DB)) {
                    break;
                }
                lowest = toThreshold(trial, trial.lowestSnr(lowest.esN0Db() - PRECISION_DB, 0.008, PRECISION_DB));
                best = percent;
            }
        }
        return lowest;
    }

    Threshold atBestSixteenths(DecoderSettings decoder, Bits bits) {
        Threshold lowest = null;
        for (int sixteenths = 16; sixteenths >= 4; sixteenths--) {
            DecoderPlan plan = decoder.withAlpha(sixteenths / 16.0).plan().withBits(bits);
            if (bracket(plan, grid, target).succeeds(lowest == null ? highestDb : lowest.esN0Db() - PRECISION_DB)) {
                lowest = threshold(plan);
            }
        }
        return lowest != null ? lowest : threshold(decoder.withAlpha(1).plan().withBits(bits));
    }

    private ThresholdBracket coarse(DecoderPlan decoder) {
        return bracket(decoder, Grid.SEARCH, Math.max(target, COARSE_TARGET));
    }

    private ThresholdBracket bracket(DecoderPlan decoder, Grid on, double goal) {
        return new ThresholdBracket(graph, decoder, channel, on, goal, highestDb);
    }

    private Threshold toThreshold(ThresholdBracket bracket, double esN0Db) {
        if (Double.isInfinite(esN0Db)) {
            throw new InvalidInputException("%s has no threshold: %s", graph, bracket.failure());
        }
        double ebN0Db = Snr.ebN0Db(esN0Db, rate);
        return new Threshold(
                esN0Db,
                ebN0Db,
                shannonEbN0Db,
                ebN0Db - shannonEbN0Db,
                bracket.information(),
                target,
                bracket.decoder.settings(),
                !bracket.decoder.isPlain(),
                bracket.decoder.bits());
    }
}
