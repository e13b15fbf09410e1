package org.gldpc.floors.sampling.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.gldpc.simulation.ErrorRate;
import org.gldpc.simulation.internal.Setup;

/** The tilts by which {@link Splitting} reaches one SNR, and what it has counted there. */
public final class Ladder {
    /** How much one step may spread the logarithms of the weights. */
    private static final double SPREAD = 0.7;

    /** The walkers of one lineage are worth about so many independent frames, for a fit. */
    private static final double FRAMES_IN_A_LINEAGE = 3;

    private static final double LEAST_FITTED_FRAMES = 4;

    /** What is left of the frames behind a fit when the next is made. */
    private static final double MEMORY = 0.4;

    private final Setup setup;
    private final double esN0Db;
    private final double dbPerDecade;
    private final int[] heard;
    private final double[] moments;
    private double frames;
    private Tilt fit;
    private double heatDb;
    private List<Tilt> rungs = List.of();
    private double[] arrived = {};
    private Sum all = Sum.EMPTY;
    private Sum rest = Sum.EMPTY;
    private double earlierBler;

    /** Until something is fitted, it starts from the SNR of a point of plain simulation. */
    public Ladder(Setup setup, double esN0Db, ErrorRate first, double dbPerDecade) {
        this.setup = setup;
        this.esN0Db = esN0Db;
        this.dbPerDecade = dbPerDecade;
        heard = Splitting.heardBits(setup.code());
        moments = new double[2 * heard.length];
        fit = Tilt.none(heard.length);
        earlierBler = first.bler() * Math.pow(10, (first.esN0Db() - esN0Db) / dbPerDecade);
        startAt(esN0Db - first.esN0Db());
    }

    /** Fits the tilt to the failures so far, and returns the task that finds its heat. */
    Heating refit(Duration time, long seed) {
        if (frames >= LEAST_FITTED_FRAMES) {
            fit = Tilt.fitted(Arrays.stream(moments).map(sum -> sum / frames).toArray(), heard, frames);
            Arrays.setAll(moments, i -> MEMORY * moments[i]);
            frames *= MEMORY;
        }
        return new Heating(setup, esN0Db, fit, heatDb, dbPerDecade, time, seed);
    }

    /** Starts to count anew. */
    void startAt(double db) {
        earlierBler = guess();
        heatDb = db;
        rungs = fit.heated(db).fading(heard, SPREAD);
        arrived = new double[rungs.size()];
        all = Sum.EMPTY;
        rest = Sum.EMPTY;
    }

    public Splitting task(Mixture mixture, Duration time, long seed) {
        return new Splitting(setup, mixture, rungs, arrived.clone(), time, seed);
    }

    public void add(Splitting.Counts counts) {
        all = all.plus(counts.all());
        rest = rest.plus(counts.rest());
        Arrays.setAll(arrived, rung -> arrived[rung] + counts.arrived()[rung]);
        double worth =
                Math.min(counts.frames(), FRAMES_IN_A_LINEAGE * counts.all().effectiveTerms());
        Arrays.setAll(moments, i -> moments[i] + counts.moments()[i] * worth / Math.max(1, counts.frames()));
        frames += worth;
    }

    /** The BLER. */
    public Sum all() {
        return all;
    }

    /** The part of it that the mixture does not cover. */
    Sum rest() {
        return rest;
    }

    /** The BLER, even if no frame has arrived yet. */
    double guess() {
        return all.total() > 0 ? all.mean() : earlierBler;
    }
}
