package org.gldpc.code.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gldpc.code.InvalidInputException;

/** Enum constants as users write them: lower case, with hyphens. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String what, String text) {
        List<E> constants = List.of(type.getEnumConstants());
        for (E constant : constants) {
            if (of(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
        }
        throw new InvalidInputException(
                "%s cannot be %s; use one of %s",
                what, quote(text), constants.stream().map(Names::of).collect(Collectors.joining(", ")));
    }

    /** The name of a code that is made from another, within the limit on names. */
    public static String withSuffix(String name, String suffix) {

        return (cut(name, Limits.NAME - suffix.length()) + suffix).strip();
    }

    /** A user's text as it may stand in a one-line message. */
    public static String quote(String text) {
        return "'" + oneLine(text.length() > 60 ? cut(text, 60) + "..." : text) + "'";
    }

    /** The text without line breaks and control characters. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** Never between the halves of a surrogate pair. */
    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, text.offsetByCodePoints(length + 1, -1)) : text;
    }
}
