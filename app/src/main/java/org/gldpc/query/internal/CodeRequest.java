package org.gldpc.query.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gldpc.catalog.Catalog;
import org.gldpc.catalog.internal.Members;
import org.gldpc.catalog.internal.NrBlock;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Schedule;
import org.gldpc.code.internal.Rows;
import org.gldpc.family.Family;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.FamilyFiles;
import org.gldpc.format.Format;
import org.gldpc.format.ReadOptions;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.format.internal.Text;
import org.gldpc.format.scanning.internal.Variables;
import org.gldpc.format.spreadsheets.internal.CodeSheets;
import org.gldpc.format.spreadsheets.internal.FamilySheets;
import org.gldpc.format.spreadsheets.internal.Tabs;
import org.gldpc.format.spreadsheets.internal.Workbook;
import org.gldpc.input.internal.Blame;
import org.gldpc.input.internal.Limits;
import org.gldpc.input.internal.Names;
import org.gldpc.parallel.Workers;
import org.gldpc.search.internal.RowOrder;
import org.jspecify.annotations.Nullable;

/** The options that go with a code: how to read it, and in which order to take its rows. */
public final class CodeRequest {
    public static final List<String> KEYS = List.of(
            "check",
            "punctured",
            "lifting",
            "from",
            "variable",
            "reduce",
            "length",
            "shiftSet",
            "member",
            "rv",
            "as",
            "seed",
            "order");

    /** The order of the last of several codes, where it is not that of the others. */
    public static final String BASELINE_ORDER = "baselineOrder";

    private static final Pattern MEMBER = Pattern.compile("\\[?\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*]?");

    private static final Pattern NR = Pattern.compile("(?i)nr(?:-bg([12]))?:\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})");

    private final Fields options;
    private final Consumer<String> notes;

    private @Nullable Family family;

    public CodeRequest(Fields options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
    }

    public CodeChanges changes() {
        return new CodeChanges(options, notes);
    }

    public ReadOptions readOptions() {
        String reduce = options.text("reduce", "");
        options.about("reduce", () -> new ReadOptions(null, Check.SPC, 0, "", reduce, 0));
        return new ReadOptions(
                options.has("from")
                        ? options.about("from", () -> Names.parse(Format.readable(), "from", options.text("from", "")))
                        : null,
                options.choice("check", Check.SPC),
                changes().lifting(),
                options.text("variable", ReadOptions.DEFAULT.variable()),
                reduce,
                options.integer("length", 0, 1, Limits.COLUMNS),
                options.integer("shiftSet", -1, 0, Limits.COLUMNS));
    }

    /** The family whose member was read last, if one was. */
    public Optional<Family> family() {
        return Optional.ofNullable(family);
    }

    /** A code of the catalog, whatever the options for reading say. */
    public Code named(String name) {
        family = Catalog.isFamily(name) ? Catalog.family(name) : null;
        return Catalog.get(name);
    }

    public Code ofCatalog(String name) {
        family = Catalog.isFamily(name) ? Catalog.family(name) : null;
        Code code = options.has("member") && !name.contains(":")
                ? member(Catalog.family(name))
                : asMember(retransmission(name).orElseGet(() -> Catalog.get(name)));
        if (options.has("reduce") || options.has("length") || options.has("shiftSet")) {
            notes.accept("--reduce, --length and --shift-set are for files, and leave " + name + " as it is");
        }
        if (readOptions().check() == Check.CW && !code.hasCwRows()) {
            throw new FieldException(
                    "check",
                    "--check cw is for a bare matrix, and %s has plain parity checks; give its matrix instead",
                    name);
        }
        return code;
    }

    /** A 5G transmission of K bits or fewer, which is no code by itself, and so needs its version named. */
    private Optional<Code> retransmission(String name) {
        Matcher parts = NR.matcher(name.strip());
        if (!options.has("rv")
                || options.has("harq")
                || !parts.matches()
                || Integer.parseInt(parts.group(2)) > Integer.parseInt(parts.group(3))) {
            return Optional.empty();
        }
        int n = Integer.parseInt(parts.group(2));
        int k = Integer.parseInt(parts.group(3));
        NrBlock block = parts.group(1) == null ? NrBlock.of(n, k) : new NrBlock(Integer.parseInt(parts.group(1)), k);
        if (parts.group(1) == null && !block.equals(NrBlock.of(Limits.LIFTED_BITS, k))) {
            notes.accept(
                    "the first transmission decides the base graph, and this takes the first graph; nr-bg2:N,K takes the second");
        }
        return Optional.of(NrCodes.transmission(block, n, 0));
    }

    /** A catalog name, or the content of a file of any format. */
    public Code ofText(String text) {
        if (Catalog.isName(text)) {
            return ofCatalog(text);
        }
        if (text.length() < 60
                && text.matches("\\s*[a-zA-Z][\\w-]*:[\\d,/ ]+")
                && !Catalog.suggestion(text.strip()).isEmpty()) {
            throw new InvalidInputException(
                    "%s is no catalog name%s", Names.quote(text), Catalog.suggestion(text.strip()));
        }
        // Brackets make every number an entry, where a few short rows could pass for a file's header.
        boolean isBareMatrix = !options.has("from") && text.length() < 10_000 && text.matches("[-\\d ,;]+");
        return ofContent((isBareMatrix ? "[" + text + "]" : text).getBytes(StandardCharsets.UTF_8));
    }

    /** The content of a file of any format. */
    public Code ofContent(byte[] content) {
        Tabs tabs = options.has("member") && Workbook.isOne(content)
                ? Tabs.read(content, new Variables(readOptions().variable(), notes))
                : null;
        if (tabs != null && tabs.number(CodeSheets.LIFTING, 0) == 0) {
            return member(FamilySheets.read(tabs));
        }
        return options.has("member") && FamilyJson.looksLikeFamily(content)
                ? member(FamilyFiles.parse(content))
                : asMember(CodeFiles.parse(content, readOptions(), notes));
    }

    public Code ofFile(Path file) {
        return options.has("member")
                ? Blame.on(file, () -> ofContent(Text.readAll(file)))
                : CodeFiles.read(file, readOptions(), notes);
    }

    private Code member(Family of) {
        family = of;
        List<Integer> size = memberSize();
        return options.about("member", () -> of.member(size.get(0), size.get(1)));
    }

    /** A code of the size that is asked for may stand beside a family. */
    private Code asMember(Code code) {
        if (options.has("member") && !memberSize().equals(List.of(code.n(), code.k()))) {
            throw new FieldException(
                    "member",
                    "--member takes a member of a family, and %s is one code, of [%d, %d]; leave --member out",
                    code,
                    code.n(),
                    code.k());
        }
        return code;
    }

    private List<Integer> memberSize() {
        JsonNode given = options.raw("member");
        Matcher size = MEMBER.matcher(given.isArray() ? given.toString() : given.asText());
        if (!size.matches()) {
            throw new FieldException(
                    "member", "--member must be N,K: the bits sent and the information bits, as in 7920,5280");
        }
        return List.of(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    /** The code as it was read, punctured, lifted, viewed and ordered as the options say. */
    public Code finish(Code read) {
        return ordered(changes().applied(read), "order");
    }

    /** The code with its rows in the order that an option names. */
    public Code ordered(Code code, String key) {
        RowOrder.Choice choice = options.choice(key, RowOrder.Choice.GIVEN);
        if (choice == RowOrder.Choice.GIVEN) {
            return code;
        }
        Request request = new Request(options, note -> {});
        if (request.decoder().schedule() != Schedule.LAYERED) {
            throw new FieldException(
                    key,
                    "%s is for a layered decoder, since flooding updates all rows at once; leave it out",
                    Request.flagOf(key));
        }
        code.decoder()
                .ifPresent(own -> notes.accept(
                        "the decoder that " + code + " carries is set aside, since its rows get another order"));
        if (choice == RowOrder.Choice.REVERSED) {
            return family == null || options.has("as")
                    ? Rows.reversed(code)
                    : new Members.OfFamily(family).reversed(code);
        }
        try (Workers here = Workers.threads(1)) {
            return options.about(
                    key,
                    () -> RowOrder.best(
                            code.withDecoder(null),
                            DecoderFields.asLayeredMinSum(request.decoder()),
                            request.channel(),
                            here));
        }
    }
}
