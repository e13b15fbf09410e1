package org.gldpc.report.drawing.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gldpc.format.internal.Markup;
import org.gldpc.format.internal.Svg;

/** Writes SVG, which needs no fonts on the machine. */
final class SvgCanvas implements Canvas {
    private final Svg svg;

    SvgCanvas(int width, int height, String title) {
        svg = new Svg(width, height, "font-size=\"13\"", title);
    }

    @Override
    public void line(int colour, double width, Dash dash, double... points) {
        String path = Arrays.stream(points)
                .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(" "));
        svg.add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.1f\"%s/>",
                path,
                colour,
                width,
                dash == Dash.SOLID ? "" : " stroke-dasharray=\"" + dash.on + " " + dash.off + "\"");
    }

    @Override
    public void dot(int colour, double x, double y) {
        svg.add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\" fill=\"#%06x\"/>", x, y, colour);
    }

    @Override
    public void text(String text, double x, double y, double anchor, boolean upright) {
        svg.add(
                "<text transform=\"translate(%.1f %.1f)%s\" text-anchor=\"%s\">%s</text>",
                x,
                y,
                upright ? "" : " rotate(-90)",
                anchor == 0 ? "start" : anchor == 1 ? "end" : "middle",
                Markup.escape(text));
    }

    @Override
    public byte[] toBytes() {
        return svg.toBytes();
    }

    @Override
    public void box(int colour, double x, double y, double width, double height) {
        svg.add(
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"#%06x\"/>",
                x, y, width, height, colour);
    }
}
