package org.gldpc.design.spec.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gldpc.catalog.Catalog;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.channel.Channel;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Rows;
import org.gldpc.code.internal.SystematicForm;
import org.gldpc.family.Family;
import org.gldpc.format.internal.ChannelFields;
import org.gldpc.format.internal.CodeJson;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.input.internal.Limits;
import org.gldpc.input.internal.Names;
import org.gldpc.search.internal.RowOrder;
import org.gldpc.search.space.internal.Degrees;

/** Checks a spec as users wrote it, and fills in the defaults. */
public final class SpecReader {
    /** The cost limit for each bit sent where 5G has no code to set one; 5G's own is 3 to 4.8. */
    static final int DEFAULT_COST_PER_BIT = 4;

    static final int MOST_N = 1 << 18;
    /** Past this, the dense part of a parity part of any kind is likely too large to solve. */
    static final int MOST_PARITY_BITS_OF_ANY_KIND = 40_000;

    private final Fields file;
    private final SearchReader search;
    private final Function<String, Code> codeFiles;
    private final Function<String, Family> familyFiles;

    /** The functions turn a string that is no catalog name into a code or a family, or refuse it. */
    public SpecReader(JsonNode tree, Function<String, Code> codeFiles, Function<String, Family> familyFiles) {
        Fields.requireFormat(tree, "a spec", Spec.VERSION);
        file = Fields.of(
                tree,
                "format",
                "release",
                "name",
                "n",
                "k",
                "kRange",
                "lead",
                "check",
                "channel",
                "modulation",
                "demapper",
                "interleaver",
                "method",
                "base",
                "otherBases",
                "structure",
                "lifting",
                "baseline",
                "baselineOrder",
                "maxCost",
                "hardware",
                "decoder",
                "degrees",
                "bler",
                "floor",
                "errors",
                "start",
                "search",
                "race");
        search = new SearchReader(file);
        this.codeFiles = codeFiles;
        this.familyFiles = familyFiles;
    }

    /** For a spec that may name no file. */
    public static <T> T refuse(String reference) {
        throw new InvalidInputException(
                "%s is not a catalog name; give one, or the code itself", Names.quote(reference));
    }

    public Spec read() {
        file.integer("format", 1, 1, Spec.VERSION);
        file.integer("release", 1, 1, Integer.MAX_VALUE);
        for (String key : List.of("n", "k")) {
            if (!file.has(key)) {
                throw new FieldException(
                        key, "%s is missing; a design needs the bits sent, n, and the information bits, k", key);
            }
        }
        int k = file.integer("k", 0, 1, MOST_N);
        return withBasesThatFit(file.raw("n").isArray() ? this::family : this::single, k);
    }

    /** A spec that gldpc wrote has a format, and before release 3 nothing else marked it. */
    private boolean isEarlier() {
        return file.has("release")
                ? file.integer("release") < 3
                : file.has("format") && file.integer("format") < Spec.VERSION;
    }

    /** Of the bases that were chosen for a spec, some may have no room for its structure. One that the spec names must have. */
    private Spec withBasesThatFit(BiFunction<Integer, Predicate<Base>, Spec> reader, int k) {
        Spec all = reader.apply(k, base -> true);
        Map<Base, FieldException> refusals = new LinkedHashMap<>();
        for (Base base : all.bases()) {
            try {
                all.unit().requireFits("hardware.lanes", base.shape().lifting(), all.firstPlan());
                new Problems(all).space(base, note -> {});
            } catch (FieldException refusal) {
                refusals.put(base, refusal);
            }
        }
        if (refusals.keySet().containsAll(all.bases())
                || (!refusals.isEmpty()
                        && file.has("otherBases")
                        && !file.raw("otherBases").isEmpty())) {
            throw refusals.values().iterator().next();
        }
        return refusals.isEmpty() ? all : reader.apply(k, base -> !refusals.containsKey(base));
    }

    private Spec family(int k, Predicate<Base> fits) {
        FamilySpecReader reader = new FamilySpecReader(file, familyFiles);
        if (file.choice("method", Method.GLDPC) == Method.PAPER) {
            throw new FieldException(
                    "method", "the paper's method designs a single code; remove method, or give one length");
        }
        FamilySpecReader.Origin start = reader.start(k);
        Check check = file.choice(
                "check", start == null ? Check.CW : start.graph().rows().get(0).check());
        Degrees degrees = degrees(check);
        FamilySpec family = reader.read(k, start);
        Structure structure = Structure.read(
                file,
                check,
                isEarlier() ? Structure.Parity.TRIANGULAR : Structure.Parity.ANY,
                start == null ? List.of() : start.graph().rows());
        List<Base> bases = new NestedBases(k, check, degrees, family.range(), family.cost(), structure, unit().lanes())
                .read(file, start).stream().filter(fits).toList();
        Fields decoder = file.object("decoder", DecoderFields.SPEC_KEYS.toArray(String[]::new));
        Spec.Tuned tuned = DecoderReader.tuned(decoder, Method.GLDPC);
        List<DecoderSettings> decoders = DecoderReader.decoders(decoder, tuned != null);
        double bler = file.number("bler", 1e-3, 1e-12, 0.1);
        int longest = family.range().mostN(k);
        int largestCore = family.range().leastN(family.range().mostK());
        long maxCost = family.cost().at(longest, k);
        Channel channel = channel(family.lengths());
        Spec.Floor floor = floorReader()
                .read(
                        !isEarlier(),
                        channel,
                        Math.max(longest, largestCore),
                        longest < largestCore ? "kRange" : "n",
                        maxCost);
        return new Spec(
                name(check + (tuned != null ? "-tuned" : "") + "-family-" + k),
                longest,
                k,
                Method.GLDPC,
                bases,
                structure,
                null,
                maxCost,
                unit(),
                channel,
                decoders,
                DecoderFields.bits(decoder),
                tuned,
                degrees,
                bler,
                file.integer("errors", 100, 1, 1_000_000),
                null,
                search.ofFamily(decoders, bases, k, bler, tuned != null),
                DecoderReader.race(file, Method.GLDPC, decoder, decoders, maxCost),
                family,
                floor,
                isEarlier());
    }

    private WorkUnit unit() {
        return WorkUnit.read(file.object("hardware", WorkUnit.KEYS.toArray(String[]::new)));
    }

    private FloorReader floorReader() {
        return new FloorReader(file, file.object("race", DecoderReader.RACE_KEYS));
    }

    private String name(String absent) {
        String name = file.text("name", absent);
        if (name.length() > Limits.NAME) {
            throw new FieldException("name", "name has %d characters; use at most %d", name.length(), Limits.NAME);
        }
        return name;
    }

    private Spec single(int k, Predicate<Base> fits) {
        int n = file.integer("n", 0, 4, MOST_N);
        refuseKeysOfAFamily(file, "kRange", "lead");
        refuseKeysOfAFamily(search.section(), "focus", "modulation");
        if (k >= n) {
            throw new FieldException(
                    "k", "k = %d is not below n = %d, which leaves no parity bits; lower k or raise n", k, n);
        }
        Channel channel = channel(List.of(n));
        Method method = file.choice("method", Method.GLDPC);
        Code given = !file.has("baseline")
                ? NrCodes.find(n, k).orElse(null)
                : file.raw("baseline").asText().equals("none")
                        ? null
                        : file.about("baseline", () -> simulable(code("baseline"), channel));
        Code baseline = reversesBaseline(file) && given != null ? Rows.reversed(given) : given;
        long maxCost = file.integer(
                "maxCost",
                (int) (baseline == null ? (long) DEFAULT_COST_PER_BIT * n : unit().ofSweep(baseline)),
                1,
                Limits.LIFTED_EDGES);
        Code start = file.has("start") ? file.about("start", () -> code("start")) : null;
        Check check = file.choice("check", start == null || start.hasCwRows() ? Check.CW : Check.SPC);
        Degrees degrees = degrees(check);
        Fields decoder = file.object("decoder", DecoderFields.SPEC_KEYS.toArray(String[]::new));
        Spec.Tuned tuned = DecoderReader.tuned(decoder, method);
        Structure structure = Structure.read(
                file,
                check,
                n - k > MOST_PARITY_BITS_OF_ANY_KIND && !isEarlier()
                        ? Structure.Parity.TRIANGULAR
                        : Structure.Parity.ANY,
                start == null ? List.of() : start.rows());
        if (method == Method.PAPER
                && check == Check.CW
                && (structure.parity() != Structure.Parity.ANY || structure.keep() != Structure.Keep.NOTHING)) {
            throw new FieldException(
                    "structure",
                    "the paper's method gives each row cyclic groups, so it cannot keep those of a parity part; remove method, or structure.parity and structure.keep");
        }
        List<Base> bases = new FlatBases(new Shapes(n, k, check, channel, unit().lanes()), maxCost, degrees, structure)
                .read(file, start, tuned != null).stream().filter(fits).toList();
        List<DecoderSettings> decoders = DecoderReader.decoders(decoder, tuned != null);
        return new Spec(
                name(check + (tuned != null ? "-tuned-" : "-") + n + "-" + k),
                n,
                k,
                method,
                bases,
                structure,
                baseline,
                maxCost,
                unit(),
                channel,
                decoders,
                DecoderFields.bits(decoder),
                tuned,
                degrees,
                file.number("bler", 1e-4, 1e-12, 0.1),
                file.integer("errors", 100, 1, 1_000_000),
                start,
                tuned == null
                        ? search.plain(method, decoders, bases, channel, k, isEarlier())
                        : search.tuned(decoders.get(0), bases, k),
                DecoderReader.race(file, method, decoder, decoders, maxCost),
                null,
                floorReader().read(!isEarlier() && method != Method.PAPER, channel, n, "n", maxCost),
                isEarlier());
    }

    /** The best order is not offered, since a run shows it beside either of the others. */
    static boolean reversesBaseline(Fields file) {
        return file.about(
                        "baselineOrder",
                        () -> Names.parse(
                                List.of(RowOrder.Choice.GIVEN, RowOrder.Choice.REVERSED),
                                "baselineOrder",
                                file.text("baselineOrder", "given")))
                == RowOrder.Choice.REVERSED;
    }

    private static void refuseKeysOfAFamily(Fields fields, String... keys) {
        for (String key : keys) {
            if (fields.has(key)) {
                throw new FieldException(
                        fields.name(key),
                        "%s is for a family; list several lengths in n, or remove it",
                        fields.name(key));
            }
        }
    }

    private Channel channel(List<Integer> lengths) {
        Channel channel = ChannelFields.read(file);
        return file.about("n", () -> {
            lengths.forEach(channel::requireFits);
            return channel;
        });
    }

    private static Code simulable(Code code, Channel channel) {
        channel.requireFits(code.n());
        SystematicForm.of(code);
        return code;
    }

    private Code code(String key) {
        if (file.raw(key).isObject()) {
            return CodeJson.fromTree(file.raw(key));
        }
        String reference = file.text(key, "");
        return Catalog.isName(reference) ? Catalog.get(reference) : codeFiles.apply(reference);
    }

    private Degrees degrees(Check check) {
        Fields degrees = file.object("degrees", "minColumn", "maxColumn", "maxRow");
        int minColumn = degrees.integer("minColumn", 1, 1, 32);
        int minRow = check == Check.CW ? 3 : 2;
        return new Degrees(
                minColumn,
                degrees.integer("maxColumn", 32, minColumn, 1000),
                minRow,
                degrees.integer("maxRow", 1000, minRow, 1000));
    }
}
