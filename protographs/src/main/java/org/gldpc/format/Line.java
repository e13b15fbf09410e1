package org.gldpc.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Blame;

/**
 * The whole numbers on one line of a file.
 *
 * @param number the line's place in the file, from 1
 * @param gaps a hash of where its empty cells are; 0 if it has none before its last number
 */
record Line(int number, int[] values, int gaps) {
    int size() {
        return values.length;
    }

    int get(int index) {
        return values[index];
    }

    Line withoutFirst() {
        return new Line(number, Arrays.copyOfRange(values, 1, values.length), gaps);
    }

    InvalidInputException error(String format, Object... arguments) {
        return error(number, format, arguments);
    }

    static InvalidInputException error(int number, String format, Object... arguments) {
        return new InvalidInputException("line %d: %s", number, String.format(Locale.ROOT, format, arguments));
    }

    Line requireSize(int size, String what) {
        if (values.length != size) {
            throw error(
                    "expected %d numbers (%s), found %d; the file is cut short or inconsistent",
                    size, what, values.length);
        }
        return this;
    }

    int within(int index, String what, int least, int most) {
        if (values[index] < least || values[index] > most) {
            throw error("%s is %d; it must be from %d to %d", what, values[index], least, most);
        }
        return values[index];
    }

    void blamed(Runnable step) {
        blamed(() -> {
            step.run();
            return this;
        });
    }

    /** Runs a step whose complaints concern this line. */
    <T> T blamed(Supplier<T> step) {
        return Blame.on("line " + number, step);
    }
}
