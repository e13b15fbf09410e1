package org.gldpc.floors;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gldpc.input.internal.Limits;
import org.gldpc.simulation.ErrorRate;
import org.gldpc.simulation.plans.internal.Descent;

/**
 * Places the SNRs of a curve that is to reach a BLER.
 *
 * @param first the last point at which plain simulation is cheap
 * @param dbPerDecade the slope there
 */
record SnrPlacement(ErrorRate first, double dbPerDecade, double bler) {

    private static final double DECADES_BETWEEN_POINTS = 1.3;
    private static final double HIGHEST_BLER = 3e-6;

    /** The last point should lie under the BLER even if the rough ones were this much too low. */
    private static final double OVERSHOOT = 3;

    /** A rough point can be far too low. No curve gets to a level in less than this share of the dB that its slope promises. */
    private static final double STEEPEST = 0.4;

    /** Where the curve would get there at its present slope, and two places for a floor. */
    List<Double> rough() {
        double straight = dbPerDecade * Math.max(1, Math.log10(first.bler() / bler));
        return rounded(DoubleStream.of(0.8, 0.8 + Math.min(0.9, 1 / straight), 0.8 + Math.min(2.6, 2.5 / straight))
                .map(stretch -> first.esN0Db() + stretch * straight));
    }

    /** About evenly spaced in the logarithm of the BLER. */
    List<Double> along(Floor rough) {
        double lowest = bler / OVERSHOOT;
        double decades = Math.max(0, Math.log10(Math.min(HIGHEST_BLER, first.bler() / 10) / lowest));
        int steps = (int) Math.max(1, Math.round(decades / DECADES_BETWEEN_POINTS));
        return rounded(IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> lowest * Math.pow(10, decades * step / steps))
                .map(level -> Math.max(
                        first.esN0Db() + STEEPEST * dbPerDecade * Math.log10(first.bler() / level),
                        rough.esN0DbAt(level).orElseGet(() -> beyond(rough, level)))));
    }

    /** One more place, for a curve that has stopped short of the BLER. */
    double further(Floor soFar) {
        return rounded(DoubleStream.of(beyond(soFar, bler / OVERSHOOT))).get(0);
    }

    /** At the slope between the last two points, but never more than twice as far out. */
    private double beyond(Floor rough, double level) {
        NavigableMap<Double, Double> curve = rough.curve();
        curve.putIfAbsent(first.esN0Db(), first.bler());
        Map.Entry<Double, Double> last = curve.lastEntry();
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(curve.lowerEntry(last.getKey()), last);
        double fall = Math.log10(before.getValue() / last.getValue());
        double slope = fall > 0 ? (last.getKey() - before.getKey()) / fall : Double.MAX_VALUE;
        return last.getKey()
                + Math.min(
                        Math.max(dbPerDecade, last.getKey() - first.esN0Db()),
                        slope * Math.log10(last.getValue() / level));
    }

    private List<Double> rounded(DoubleStream places) {
        return places.map(place -> Math.max(first.esN0Db() + 0.01, Descent.rounded(Math.min(Limits.SNR_DB, place))))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }
}
