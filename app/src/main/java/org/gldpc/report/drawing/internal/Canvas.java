package org.gldpc.report.drawing.internal;

/** What a chart is drawn with. Coordinates are pixels from the top left, and colours are 0xRRGGBB. */
public interface Canvas {
    /** The points come as x, y, x, y, ... */
    public void line(int colour, double width, Dash dash, double... points);

    public void dot(int colour, double x, double y);

    public void box(int colour, double x, double y, double width, double height);

    /** The anchor is 0 for a text that starts at the point, 0.5 for one centred on it, and 1 for one that ends there. */
    public void text(String text, double x, double y, double anchor, boolean upright);

    public byte[] toBytes();

    /** The colour that is this share of the way from one to another. */
    public static int blend(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return colour;
    }

    /** The lengths of a line's strokes and gaps. */
    public enum Dash {
        SOLID(1, 0),
        DASHED(7, 4),
        DOTTED(2, 3),
        LONG(14, 3);

        final float on;
        final float off;

        Dash(float on, float off) {
            this.on = on;
            this.off = off;
        }
    }
}
