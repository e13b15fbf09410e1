package org.gldpc.search.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gldpc.channel.Channel;
import org.gldpc.channel.internal.Capacity;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.internal.Bisection;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.evolution.internal.Merit;
import org.gldpc.evolution.internal.Run;
import org.gldpc.evolution.internal.SearchGrid;

/** Density evolution as a search needs it: on a coarse grid, and with buffers that a thread keeps from one candidate to the next. */
final class SearchEvolution {
    private static final int MOST_EVOLVERS = 16;
    private static final double LOWEST_DB = -20;
    private static final double HIGHEST_DB = 15;
    private static final ThreadLocal<Map<List<Object>, Evolver>> EVOLVERS = ThreadLocal.withInitial(HashMap::new);

    private SearchEvolution() {}

    /** The log of a figure of merit, finite even where that is 0. */
    static double logOf(Merit merit) {
        return StrictMath.log(merit.ber() + Double.MIN_NORMAL);
    }

    /** The error of each column after the decoder's iterations. */
    static double[] columnErrors(Code code, DecoderPlan decoder, Channel channel, double target, double esN0Db) {
        float floor = (float) (target * 1e-5);
        Grid grid = SearchGrid.of(code, target);
        // A server's threads meet any number of decoders over the weeks.
        if (EVOLVERS.get().size() > MOST_EVOLVERS) {
            EVOLVERS.remove();
        }
        Evolver evolver = EVOLVERS.get()
                .computeIfAbsent(
                        List.of(
                                grid,
                                decoder.rule(),
                                decoder.schedule(),
                                Optional.ofNullable(decoder.bits()),
                                channel,
                                floor),
                        key -> new Evolver(grid, decoder, channel, floor));
        Run run = evolver.start(code, decoder, esN0Db);
        for (int iteration = 0; iteration < decoder.passes().size(); iteration++) {
            run.iterate();
        }
        return run.columnErrors();
    }

    /** The lowest Es/N0, to 0.001 dB, at which a function is at most a level; capped where it never is. It comes from below, since clipping can raise an error rate again at a high SNR. */
    static double lowestSnr(DoubleUnaryOperator falling, Channel channel, double level) {
        double high = LOWEST_DB;
        while (high < Capacity.highestDb(channel, HIGHEST_DB) && falling.applyAsDouble(high) > level) {
            high++;
        }
        return Bisection.lowest(high - 1, high, 0.001, esN0Db -> falling.applyAsDouble(esN0Db) <= level);
    }
}
