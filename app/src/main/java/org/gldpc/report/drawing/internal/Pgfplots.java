package org.gldpc.report.drawing.internal;

import java.util.List;
import java.util.Locale;

/** A chart as an axis of pgfplots, with its numbers in the file, so that an author can restyle it. */
final class Pgfplots {
    private final StringBuilder body = new StringBuilder();
    private final boolean logarithmic;

    Pgfplots(String title, String xLabel, String yLabel, boolean logarithmic) {
        this.logarithmic = logarithmic;
        body.append(String.format(
                Locale.ROOT,
                "\\begin{axis}[width=16cm, height=10cm, grid=major, ymode=%s,\n  title={%s},\n  xlabel={%s}, ylabel={%s},\n  legend cell align=left, legend style={at={(0.5,-0.15)}, anchor=north, draw=none, font=\\small}]\n",
                logarithmic ? "log" : "normal",
                TikzCanvas.escaped(title),
                TikzCanvas.escaped(xLabel),
                TikzCanvas.escaped(yLabel)));
    }

    /** An end that does not hold is left out, and its point gets an open triangle. */
    void add(String label, int colour, Canvas.Dash dash, List<Chart.Point> points) {
        if (points.isEmpty()) {
            return;
        }
        body.append(String.format(
                Locale.ROOT,
                "\\addplot[%s, thick, %s, mark=none, error bars/.cd, y dir=both, y explicit, error bar style={solid}] coordinates {\n",
                TikzCanvas.colour(colour),
                TikzCanvas.dash(dash)));
        for (Chart.Point point : points) {
            body.append(String.format(
                    Locale.ROOT,
                    "  (%.6g,%.6g) += (0,%.3g) -= (0,%.3g)\n",
                    point.x(),
                    point.y(),
                    point.isLowerEstimate() ? 0 : point.high() - point.y(),
                    point.isUpperEstimate()
                            ? 0
                            : Math.min(point.y() - point.low(), logarithmic ? 0.99 * point.y() : Double.MAX_VALUE)));
        }
        body.append("};\n\\addlegendentry{{")
                .append(TikzCanvas.escaped(label
                        + (points.stream().anyMatch(Chart.Point::hasOpenEnd) ? "; triangles: lower estimates" : "")))
                .append("}}\n");
        points.stream()
                .filter(Chart.Point::hasOpenEnd)
                .forEach(point -> body.append(String.format(
                        Locale.ROOT,
                        "\\addplot[%s, mark=triangle, forget plot] coordinates {(%.6g,%.6g)};\n",
                        TikzCanvas.colour(colour),
                        point.x(),
                        point.y())));
    }

    byte[] toBytes() {
        return TikzCanvas.document("", body + "\\end{axis}\n");
    }
}
