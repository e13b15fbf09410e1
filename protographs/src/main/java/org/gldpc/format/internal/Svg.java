package org.gldpc.format.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** An SVG picture on a white ground, written element by element. */
public final class Svg {
    /** Okabe and Ito's palette for colour-blind readers, as 0xRRGGBB. */
    public static final List<Integer> PALETTE = List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

    private final StringBuilder text = new StringBuilder();

    /** The attributes go on the root, for all its text. */
    public Svg(int width, int height, String attributes, String title) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%1$d\" role=\"img\" font-family=\"sans-serif\" %s>",
                width, height, attributes);
        add("<title>%s</title><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>", Markup.escape(title));
    }

    /** Users' text must go through {@link Markup#escape} first. */
    public void add(String format, Object... arguments) {
        text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    public byte[] toBytes() {
        return (text + "</svg>\n").getBytes(StandardCharsets.UTF_8);
    }
}
