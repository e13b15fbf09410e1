package org.gldpc.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.internal.Crossings;
import org.jspecify.annotations.Nullable;

/**
 * Where a code's BLER curve crosses a level.
 *
 * @param esN0Db the Es/N0 of the crossing; null if the curve does not get there
 * @param standardErrorDb the standard error of that estimate
 * @param points every point that was simulated, by SNR
 */
public record Crossing(@Nullable Double esN0Db, double standardErrorDb, List<ErrorRate> points) {
    /** Places its own SNR points, until those within a factor of two of the BLER hold {@code errors} frame errors. */
    public static Crossing find(
            Simulation simulation, double bler, long errors, Workers workers, Consumer<ErrorRate> progress) {
        return Crossings.findAll(
                        List.of(simulation.setup), bler, errors, workers, (index, point) -> progress.accept(point))
                .get(0);
    }
}
