package org.gldpc.simulation.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Crossing;
import org.gldpc.simulation.ErrorRate;

/** Finds where the curves of some setups cross one BLER, side by side. */
public final class Crossings {
    private Crossings() {}

    public static List<Crossing> findAll(
            List<Setup> setups, double bler, long errors, Workers workers, Measurements.Listener listener) {
        List<CrossingSearch> searches = setups.stream()
                .map(setup -> CrossingSearch.of(setup.code, setup.channel, bler, errors))
                .toList();
        List<List<ErrorRate>> points = Measurements.run(
                IntStream.range(0, setups.size())
                        .mapToObj(i -> new Measurement(setups.get(i), searches.get(i)))
                        .toList(),
                workers,
                listener);
        return IntStream.range(0, setups.size())
                .mapToObj(i -> searches.get(i).result(points.get(i)))
                .toList();
    }

    /** The SNR of a crossing, or, where the curve does not get there, of its lowest point. */
    public static double nearestDb(Crossing crossing) {
        return Objects.requireNonNullElseGet(
                crossing.esN0Db(),
                () -> Collections.min(crossing.points(), Comparator.comparingDouble(ErrorRate::blerHigh))
                        .esN0Db());
    }
}
