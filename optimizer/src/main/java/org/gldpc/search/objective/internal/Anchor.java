package org.gldpc.search.objective.internal;

import java.io.Serializable;
import org.gldpc.channel.Channel;

/**
 * An SNR near the threshold of one case. One evolution there gives the threshold of any candidate that is near it too.
 *
 * @param slope how much the log of the error rate falls for each dB
 */
public record Anchor(double esN0Db, double slope) implements Serializable {
    private static final double NEAR_DB = 0.02;

    /** The log of an error rate is not linear for longer. Without this, a slope that came out far too steep would hold an anchor for ever. */
    private static final double NEAR_EXCESS = 1.5;

    private static final double ONE_STEP_DB = 0.1;
    private static final double FARTHEST_GUESS_DB = 0.5;
    private static final double LEAST_SLOPE = 2;

    /** At the threshold itself. */
    static Anchor at(CaseEvolution evolution, Channel channel, double guessDb) {
        double esN0Db = Chord.rootDb(evolution::excessAt, channel, guessDb);
        return new Anchor(
                esN0Db,
                Math.max(LEAST_SLOPE, (evolution.excessAt(esN0Db - NEAR_DB) - evolution.excessAt(esN0Db)) / NEAR_DB));
    }

    double thresholdDb(double excess) {
        return esN0Db + excess / slope;
    }

    private boolean isNear(double excess) {
        return Math.abs(excess) <= Math.min(NEAR_EXCESS, NEAR_DB * slope);
    }

    /** This anchor if a candidate with this excess is near enough, and else one that is nearer. */
    Anchor toward(CaseEvolution evolution, Channel channel, double excess) {
        double stepDb = excess / slope;
        if (isNear(excess) || (stepDb > 0 && esN0Db >= Chord.highestDb(channel))) {
            return this;
        }
        if (Math.abs(stepDb) <= ONE_STEP_DB) {
            double there = evolution.excessAt(esN0Db + stepDb);
            Anchor next = new Anchor(esN0Db + stepDb, Math.max(LEAST_SLOPE, (excess - there) / stepDb));
            if (next.isNear(there)) {
                return next;
            }
        }
        return at(evolution, channel, esN0Db + Math.max(-FARTHEST_GUESS_DB, Math.min(FARTHEST_GUESS_DB, stepDb)));
    }
}
