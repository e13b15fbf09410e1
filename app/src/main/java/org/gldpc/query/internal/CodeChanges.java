package org.gldpc.query.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gldpc.catalog.internal.NrBlock;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.SentBits;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.input.internal.Limits;
import org.gldpc.input.internal.Names;
import org.gldpc.lifting.Lifter;

/** What the options make of a code once it is read: another redundancy version, puncturing, lifting or view. */
public record CodeChanges(Fields options, Consumer<String> notes) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

    private enum View {
        OWN,
        BINARY,
        LATENT
    }

    /** All of them, in their order. */
    public Code applied(Code read) {
        Code code = punctured(inVersion(read));
        int lifting = lifting();
        if (lifting > 0 && !(code.isLifted() && code.lifting() == lifting)) {
            if (code.lifting() > 1) {
                throw new FieldException(
                        "lifting",
                        "%s is lifted already; leave out --lifting, or lift it anew with `gldpc lift`",
                        code);
            }
            code = lifted(code);
        }
        return viewed(code);
    }

    /** A 5G code in the redundancy version that the options name. */
    public Code inVersion(Code code) {
        if (!options.has("rv")) {
            return code;
        }
        String version = options.commaList("rv", "").strip();
        if (!version.matches("[0-3]")) {
            throw new FieldException(
                    "rv",
                    "rv is %s; a redundancy version is 0, 1, 2 or 3, and only --harq takes a list",
                    Names.quote(version));
        }
        NrBlock block = NrCodes.blockOf(code)
                .orElseThrow(() -> new FieldException(
                        "rv", "rv is for a 5G code such as nr:1200,600, and %s is none; leave it out", code));
        return NrCodes.transmission(block, code.n(), Integer.parseInt(version));
    }

    public Code punctured(Code code) {
        if (options.has("punctured") && code.decoder().isPresent()) {
            notes.accept(
                    "the code keeps its decoder, which was made for its own puncturing; `gldpc tune` makes another");
        }
        return !options.has("punctured")
                ? code
                : options.about(
                        "punctured",
                        () -> code.toBuilder()
                                .punctured(
                                        options.raw("punctured").isTextual()
                                                ? columns(options.text("punctured", ""))
                                                : options.integers("punctured"))
                                .build());
    }

    /** A new lifting of the code's protograph. */
    public Code lifted(Code code) {
        long seed = options.longInteger("seed", 1);
        Code lifted = Lifter.lift(code, lifting(), seed);
        int first = lifted.columns() / code.columns();
        notes.accept("lifted by " + lifting() + " with seed " + seed
                + (first == 1
                        ? ""
                        : ": first by " + first + ", which removes the parallel edges, then by circulants of size "
                                + lifted.lifting()));
        if (code.name().startsWith("AR4JA ")) {
            notes.accept(
                    "this is gldpc's own lifting of the AR4JA protograph, not the CCSDS standard's code, which is ccsds-tm:N,K");
        }
        if (code.fillerBits() + code.trimmedBits() > 0 || !SentBits.areInOrder(code)) {
            notes.accept(
                    "filler, trimmed and repeated bits and a start bit belong to the old lifting, and are dropped");
        }
        if (code.decoder().isPresent()) {
            notes.accept(
                    lifted.decoder().isPresent()
                            ? "the code keeps its decoder, which was made for the old lifting; `gldpc tune` may find a better one"
                            : "the decoder is dropped, since the first lifting makes other rows; `gldpc tune` makes another");
        }
        return lifted;
    }

    public Code viewed(Code code) {
        View view = options.choice("as", View.OWN);
        if (view == View.OWN || !code.hasCwRows()) {
            return code;
        }
        notes.accept("the " + Names.of(view)
                + " view has plain parity checks. Under an ordinary LDPC decoder, that of the catalog's codes needs "
                + (view == View.BINARY ? "0.4 to 0.9" : "0.02 to 0.5") + " dB more than the CW decoder");

        if (code.decoder().isPresent()) {
            notes.accept("the decoder is dropped, since the view has other rows; `gldpc tune` makes another");
        }
        return (view == View.BINARY ? code.binaryView() : code.latentView())
                .toBuilder()
                        .name(Names.withSuffix(code.name(), " (" + Names.of(view) + ")"))
                        .build();
    }

    public int lifting() {
        return options.integer("lifting", 0, 1, Limits.LIFTING);
    }

    private static List<Integer> columns(String text) {
        List<Integer> columns = new ArrayList<>();
        for (String part : text.isBlank() || text.equals("none")
                ? new String[0]
                : text.strip().split("[,\\s]+", -1)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw new InvalidInputException(
                        "%s is not a column; list them from 0, as in 0,1 or 0-119", Names.quote(part));
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            Limits.requireRange("the end of " + part, last, first, first + Limits.COLUMNS - columns.size());
            IntStream.rangeClosed(first, last).forEach(columns::add);
        }
        return columns;
    }
}
