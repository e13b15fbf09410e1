package org.gldpc.report.drawing.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps values to pixels, between round ends. */
record Axis(double low, double high, double step, boolean logarithmic, double from, double to) {
    private static final int MOST_TICKS = 9;

    static Axis covering(DoubleStream values, boolean logarithmic, double from, double to) {
        DoubleSummaryStatistics range = values.map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? -1 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        double rough = Math.max(
                most > least ? (most - least) / MOST_TICKS : most > 0 && most < 0.1 ? most : 0.1,
                logarithmic ? 1 : Math.min(1e-3, most > least ? most - least : 1));
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        double low = Math.floor(least / step + 1e-9);
        double high = Math.ceil(most / step - 1e-9);
        return new Axis((low == high ? low - 1 : low) * step, high * step, step, logarithmic, from, to);
    }

    /** A value past an end lands on that end. */
    double pixel(double value) {
        return pixelOfTick(Math.max(low, Math.min(high, logarithmic ? Math.log10(value) : value)));
    }

    double pixelOfTick(double tick) {
        return from + (to - from) * (tick - low) / (high - low);
    }

    boolean holds(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return place >= low && place <= high;
    }

    double[] ticks() {
        return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
                .mapToDouble(index -> index * step)
                .toArray();
    }

    String label(double tick) {
        if (logarithmic) {
            return tick == 0 ? "1" : "1e" + Math.round(tick);
        }
        return String.format(Locale.ROOT, "%." + Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)) + "f", tick);
    }
}
