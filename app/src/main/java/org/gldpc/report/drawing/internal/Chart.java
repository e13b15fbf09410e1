package org.gldpc.report.drawing.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Svg;
import org.gldpc.report.internal.Sheet;
import org.jspecify.annotations.Nullable;

/** A line chart with intervals. Those of error rates are not symmetric, which the charting libraries need them to be. */
public final class Chart extends Picture {

    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 36;
    private static final int BOTTOM = 400;
    private static final int LEGEND_LINE = 19;
    private static final int LEGEND_CHARACTERS = 104;
    private static final int CROWDED_PIXELS = 14;
    private static final int GRID = 0xdddddd;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final boolean logarithmic;
    private final List<Series> series = new ArrayList<>();
    private @Nullable Series reference;
    private boolean thinned;
    private boolean hasDots = true;
    private double least = Double.NEGATIVE_INFINITY;

    /** A value and the ends of its interval. The upper end of a lower estimate does not hold, nor the lower end of an upper one, and each is drawn as an arrow. */
    public record Point(double x, double y, double low, double high, boolean isLowerEstimate, boolean isUpperEstimate) {
        public Point(double x, double y, double low, double high, boolean isLowerEstimate) {
            this(x, y, low, high, isLowerEstimate, false);
        }

        public Point(double x, double y, double low, double high) {
            this(x, y, low, high, false);
        }

        public Point(double x, double y) {
            this(x, y, y, y);
        }

        boolean hasOpenEnd() {
            return isLowerEstimate || isUpperEstimate;
        }
    }

    private record Series(String label, int colour, Canvas.Dash dash, List<Point> points) {}

    public Chart(String title, String xLabel, String yLabel, boolean logarithmic) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.logarithmic = logarithmic;
    }

    /** Colours and dashes are numbered from 0. */
    public Chart add(String label, int colour, int dash, List<Point> points) {
        series.add(new Series(
                label,
                Svg.PALETTE.get(colour % Svg.PALETTE.size()),
                Canvas.Dash.values()[dash % Canvas.Dash.values().length],
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toList()));
        return this;
    }

    /** Leaves out the points that a surer one stands beside, for a figure of many curves. */
    public Chart thinned() {
        thinned = true;
        return this;
    }

    /** For curves of many close points. */
    public Chart withoutDots() {
        hasDots = false;
        return this;
    }

    /** A black line that is cut off where the other series' values end. */
    public Chart reference(String label, List<Point> points) {
        reference = new Series(label, 0, Canvas.Dash.LONG, points);
        return this;
    }

    /** Lets the curves end at this value, so that a bound does not stretch the axis. */
    public Chart cutAt(double value) {
        least = value;
        return this;
    }

    /** Without intervals and without the reference; empty if there is nothing to draw. */
    @Override
    public String toText() {
        List<Point> all = series.stream().flatMap(one -> placed(one).stream()).toList();
        TextChart text = new TextChart(all, logarithmic);
        series.forEach(one -> text.add(one.label(), placed(one)));
        return all.size() < 2 ? "" : text.toText(xLabel);
    }

    /** The points as rows, each with the label of its series. */
    public Sheet toSheet() {
        return Sheet.ofObjects(series.stream()
                .flatMap(one -> one.points().stream()
                        .<JsonNode>map(point -> Json.object()
                                .put("name", one.label())
                                .put("x", point.x())
                                .put("y", point.y())
                                .put("low", point.low())
                                .put("high", point.high())
                                .put("lowerEstimate", point.isLowerEstimate())
                                .put("xQuantity", quantityOf(xLabel))
                                .put("xUnit", unitOf(xLabel))
                                .put("yQuantity", quantityOf(yLabel))
                                .put("yUnit", unitOf(yLabel))
                                .put("upperEstimate", point.isUpperEstimate())))
                .toList());
    }

    private static String quantityOf(String label) {
        return label.replace(" (dB)", "");
    }

    private static String unitOf(String label) {
        return label.contains(" (dB)") ? "dB" : "";
    }

    /** Long labels get a line each. */
    private int legendColumns() {
        return series.stream().anyMatch(one -> one.label().length() > LEGEND_CHARACTERS / 2 - 6) ? 1 : 2;
    }

    /** A point with no errors has no place on a log axis. */
    private List<Point> placed(Series one) {
        return one.points().stream()
                .filter(point -> (!logarithmic || point.y() > 0) && point.y() >= least)
                .toList();
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public int height() {
        return BOTTOM
                + 56
                + LEGEND_LINE * ((series.size() + (reference == null ? 0 : 1) + legendColumns() - 1) / legendColumns());
    }

    @Override
    protected byte[] draw(Canvas canvas) {
        drawOn(canvas);
        return canvas.toBytes();
    }

    @Override
    protected byte[] toTex() {
        Pgfplots plot = new Pgfplots(title, xLabel, yLabel, logarithmic);
        series.forEach(one -> plot.add(one.label(), one.colour(), one.dash(), placed(one)));
        double lowest = series.stream()
                .flatMap(one -> placed(one).stream())
                .mapToDouble(Point::y)
                .min()
                .orElse(0);
        Optional.ofNullable(reference)
                .ifPresent(one -> plot.add(
                        one.label(),
                        0,
                        one.dash(),
                        placed(one).stream()
                                .filter(point -> point.y() >= lowest)
                                .toList()));
        return plot.toBytes();
    }

    public void drawOn(Canvas canvas) {
        Axis y = Axis.covering(
                series.stream()
                        .flatMap(one -> one.points().stream())
                        .flatMapToDouble(point -> DoubleStream.of(logarithmic ? point.y() : point.low(), point.high()))
                        .filter(value -> value >= least),
                logarithmic,
                BOTTOM,
                TOP);
        List<Series> all = new ArrayList<>(series);
        if (reference != null) {
            all.add(new Series(
                    reference.label(),
                    0,
                    reference.dash(),
                    reference.points().stream()
                            .filter(point -> y.holds(point.y()))
                            .toList()));
        }
        Axis x = Axis.covering(
                all.stream().flatMap(one -> one.points().stream()).mapToDouble(Point::x), false, LEFT, RIGHT);
        drawFrame(canvas, x, y);
        for (int i = 0; i < all.size(); i++) {
            Series one = all.get(i);
            drawSeries(canvas, one, x, y);
            double left = i % legendColumns() == 0 ? 16 : WIDTH / 2.0 + 8;
            int line = BOTTOM + 62 + LEGEND_LINE * (i / legendColumns());
            canvas.line(one.colour(), 1.8, one.dash(), left, line - 4, left + 30, line - 4);
            canvas.text(withBothEnds(one.label()), left + 36, line, 0, true);
        }
    }

    /** Labels differ at their start by the code, and at their end by the decoder and the channel. */
    private static String withBothEnds(String label) {
        int[] letters = label.codePoints().toArray();
        int half = LEGEND_CHARACTERS / 2 - 2;
        return letters.length <= LEGEND_CHARACTERS
                ? label
                : new String(letters, 0, half) + "..." + new String(letters, letters.length - half, half);
    }

    private void drawFrame(Canvas canvas, Axis x, Axis y) {
        for (double tick : x.ticks()) {
            canvas.line(GRID, 1, Canvas.Dash.SOLID, x.pixelOfTick(tick), TOP, x.pixelOfTick(tick), BOTTOM);
            canvas.text(x.label(tick), x.pixelOfTick(tick), BOTTOM + 18, 0.5, true);
        }
        for (double tick : y.ticks()) {
            canvas.line(GRID, 1, Canvas.Dash.SOLID, LEFT, y.pixelOfTick(tick), RIGHT, y.pixelOfTick(tick));
            canvas.text(y.label(tick), LEFT - 6, y.pixelOfTick(tick) + 4, 1, true);
        }
        canvas.line(0x555555, 1, Canvas.Dash.SOLID, LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM, RIGHT, TOP, LEFT, TOP);
        canvas.text(shortened(title, 96), WIDTH / 2.0, 22, 0.5, true);
        canvas.text(xLabel, (LEFT + RIGHT) / 2.0, BOTTOM + 38, 0.5, true);
        boolean hasArrows =
                series.stream().flatMap(one -> one.points().stream()).anyMatch(Point::hasOpenEnd);
        canvas.text(yLabel + (hasArrows ? "; arrows: lower estimates" : ""), 18, (TOP + BOTTOM) / 2.0, 0.5, false);
    }

    /** Of a point that has no place, only the interval shows. */
    private void drawSeries(Canvas canvas, Series one, Axis x, Axis y) {
        List<Point> placed = placed(one);
        if (placed.size() > 1) {
            canvas.line(
                    one.colour(),
                    1.8,
                    one.dash(),
                    placed.stream()
                            .filter(point -> !thinned || isSurestAround(point, placed, x))
                            .flatMapToDouble(point -> DoubleStream.of(x.pixel(point.x()), y.pixel(point.y())))
                            .toArray());
        }
        for (Point point : one.points()) {
            if (thinned && !isSurestAround(point, placed, x)) {
                continue;
            }
            double at = x.pixel(point.x());
            if (point.low() < point.high()) {
                drawInterval(canvas, one.colour(), at, point, y);
            }
            if (y.holds(point.y()) && ((point.low() < point.high() && hasDots) || placed.size() == 1)) {
                canvas.dot(one.colour(), at, y.pixel(point.y()));
            }
        }
    }

    private static void drawInterval(Canvas canvas, int colour, double at, Point point, Axis y) {
        double top = y.pixel(point.high());
        double bottom = y.pixel(point.low());
        double tips = point.isLowerEstimate() ? top + 6 : top;
        canvas.line(colour, 1, Canvas.Dash.SOLID, at - 3, tips, at, top, at + 3, tips, at, top, at, bottom);
        if (point.isUpperEstimate()) {
            canvas.line(colour, 1, Canvas.Dash.SOLID, at - 3, bottom - 6, at, bottom, at + 3, bottom - 6);
        }
    }

    /** Where points crowd and their intervals meet, the one with the narrowest interval is the surest. */
    private static boolean isSurestAround(Point point, List<Point> points, Axis x) {
        return point.low() == point.high()
                || points.stream()
                        .noneMatch(other -> Math.abs(x.pixel(other.x()) - x.pixel(point.x())) < CROWDED_PIXELS
                                && other.low() <= point.high()
                                && point.low() <= other.high()
                                && other.low() / other.high() > point.low() / point.high());
    }
}
