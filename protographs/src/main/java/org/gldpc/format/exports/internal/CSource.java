package org.gldpc.format.exports.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Row;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.code.Visit;
import org.gldpc.code.internal.ColumnBits;
import org.gldpc.code.internal.SentBits;
import org.gldpc.code.internal.SystematicForm;
import org.gldpc.format.internal.Resources;
import org.gldpc.format.matrices.internal.Sink;
import org.gldpc.lifting.internal.EdgeTable;

/** Fills the C template with a code's tables. */
public final class CSource {
    private static final long MOST_GENERATOR_BITS = 1L << 26;
    private static final int LINE_WIDTH = 108;

    private CSource() {}

    public static byte[] write(Code code, Sink sink) {
        DecoderPlan decoder = sink.decoder();
        if (decoder.rule() != Rule.MIN_SUM || decoder.schedule() != Schedule.LAYERED) {
            throw new InvalidInputException("the C decoder is layered min-sum; leave out --rule and --schedule");
        }
        if (decoder.bits() != null && code.repeatedBits() > 0) {
            sink.notes()
                    .accept(
                            "the C decoder takes whole units, so it rounds each copy of a repeated bit before it adds them; gldpc's own adds first");
        }
        SystematicForm form = SystematicForm.of(code);
        EdgeTable edges = new EdgeTable(code);
        ColumnBits bits = ColumnBits.of(code);
        StringBuilder tables = new StringBuilder();
        define(tables, "GLDPC_N", code.n(), "bits sent");
        define(tables, "GLDPC_K", code.k(), "information bits");

        define(tables, "Z", code.lifting(), "the lifting size; bit t of column j is bit j Z + t");
        define(tables, "ROWS", code.rows().size(), "of the protograph");
        define(tables, "COLUMNS", code.columns(), "of the protograph");
        define(tables, "EDGES", edges.count, "of the protograph");
        define(
                tables,
                "MAX_DEGREE",
                code.rows().stream().mapToInt(Row::degree).max().orElseThrow(),
                "of a row");
        array(
                tables,
                "The edges of row r are row_start[r] up to row_start[r + 1].",
                "int32_t row_start",
                Arrays.stream(edges.rowStart));
        array(tables, "The column of each edge.", "int32_t edge_column", Arrays.stream(edges.column));
        array(
                tables,
                "Check k of a row meets bit (k + shift) mod Z of the column.",
                "int32_t edge_shift",
                Arrays.stream(edges.shift));
        array(
                tables,
                "0, 1, 2 for X, Y, Z. A plain parity check has only X.",
                "uint8_t edge_group",
                Arrays.stream(edges.group));
        sentRuns(code, tables);
        array(
                tables,
                "How many of each column's last bits are filler zeros.",
                "int32_t column_filler",
                IntStream.range(0, code.columns()).map(bits::filler));
        visits(decoder, tables);
        generator(code, form, tables);
        String title = code.toString().replaceAll("[^\\w ,.=()\\[\\]-]", "_");
        return Sink.bytes(Resources.text(CSource.class, "codec.c.template")
                .replace("@TABLES@\n", tables)
                .replace(
                        "@ARITHMETIC@\n",
                        Resources.text(CSource.class, (decoder.bits() == null ? "floats" : "integers") + ".c.template"))
                .replace("@CODE@", title));
    }

    private static void sentRuns(Code code, StringBuilder tables) {
        int[] sent = SentBits.positions(code);
        int[] firsts = IntStream.rangeClosed(0, sent.length)
                .filter(i -> i == 0 || i == sent.length || sent[i] != sent[i - 1] + 1)
                .toArray();
        int runs = firsts.length - 1;
        array(
                tables,
                "The sent bits are runs of the word's bits. Each starts at this bit,",
                "int32_t run_start",
                IntStream.range(0, runs).map(run -> sent[firsts[run]]));
        array(
                tables,
                "and is this long. A bit that is in no run, and is not filler, is erased.",
                "int32_t run_length",
                IntStream.range(0, runs).map(run -> firsts[run + 1] - firsts[run]));
        define(tables, "RUNS", runs, "of sent bits");
    }

    private static void visits(DecoderPlan decoder, StringBuilder tables) {
        List<Visit> visits = decoder.passes().stream().flatMap(List::stream).toList();
        int[] starts = IntStream.concat(
                        IntStream.of(0), decoder.passes().stream().mapToInt(List::size))
                .toArray();
        Arrays.parallelPrefix(starts, Integer::sum);
        tables.append('\n');
        define(tables, "GLDPC_ITERATIONS", decoder.passes().size(), "the most passes");
        array(
                tables,
                "The visits of pass p are pass_start[p] up to pass_start[p + 1].",
                "int32_t pass_start",
                Arrays.stream(starts));
        array(
                tables,
                "The row of each visit; -1 is every row in order.",
                "int32_t visit_row",
                visits.stream().mapToInt(Visit::row));
        Bits bits = decoder.bits();
        if (bits == null) {
            list(
                    tables,
                    "The factor on its messages.",
                    "float visit_alpha",
                    visits.stream().map(visit -> (float) visit.alpha() + "f"));
            list(
                    tables,
                    "Taken from a magnitude before that.",
                    "float visit_offset",
                    visits.stream().map(visit -> (float) visit.offset() + "f"));
            return;
        }
        array(
                tables,
                "The factor on its messages, in sixteenths.",
                "uint8_t visit_alpha",
                visits.stream().mapToInt(bits::sixteenths));
        array(
                tables,
                "The units that are taken from a magnitude before that.",
                "int16_t visit_offset",
                visits.stream().mapToInt(bits::offsetUnits));
        tables.append('\n');
        define(tables, "GLDPC_CHANNEL_BITS", bits.channel(), "with the sign");
        define(tables, "GLDPC_MESSAGE_BITS", bits.message(), "with the sign");
        define(tables, "GLDPC_POSTERIOR_BITS", bits.posterior(), "with the sign");
        define(tables, "GLDPC_LLR_STEP", bits.llrStep(), "the LLR of one unit");
    }

    /** Where information fills whole columns, the generator is quasi-cyclic too, and one row of each circulant is enough. */
    private static void generator(Code code, SystematicForm form, StringBuilder tables) {
        BitSet free = new BitSet();
        Arrays.stream(form.informationPositions()).forEach(free::set);
        int[] information = form.informationPositions();
        Arrays.stream(ColumnBits.of(code).fillerPositions()).forEach(free::set);
        int lifting = code.lifting();
        int block = IntStream.range(0, code.bits()).allMatch(bit -> free.get(bit) == free.get(bit - bit % lifting))
                ? lifting
                : 1;
        int[] informationStarts =
                Arrays.stream(information).filter(bit -> bit % block == 0).toArray();
        int[] parity =
                IntStream.range(0, code.bits()).filter(bit -> !free.get(bit)).toArray();
        if ((long) informationStarts.length * parity.length > MOST_GENERATOR_BITS) {
            throw new InvalidInputException(
                    "the generator of %s is too large for a C table; give the code in its quasi-cyclic form", code);
        }
        int words = (parity.length + 31) / 32;
        int[] rows = new int[informationStarts.length * words];
        for (int row = 0; row < informationStarts.length; row++) {
            byte[] word = form.wordOf(informationStarts[row]);
            for (int i = 0; i < parity.length; i++) {
                rows[row * words + i / 32] |= word[parity[i]] << (i % 32);
            }
        }
        tables.append('\n');
        define(tables, "BLOCK", block, "the size of the generator's circulants");
        define(tables, "PARITY_BITS", parity.length, "the rank of the checks");
        array(
                tables,
                "Where each block of information bits starts in the word.",
                "int32_t information_start",
                Arrays.stream(informationStarts));
        array(
                tables,
                "Where each block of parity bits starts.",
                "int32_t parity_start",
                Arrays.stream(parity).filter(bit -> bit % block == 0));
        list(
                tables,
                "The parity bits of the first bit of each information block, 32 to a word, lowest first.",
                "uint32_t generator",
                Arrays.stream(rows).mapToObj(word -> "0x" + HexFormat.of().toHexDigits(word)));
    }

    private static void define(StringBuilder tables, String name, Object value, String meaning) {
        tables.append(String.format(Locale.ROOT, "#define %-16s %-8s /* %s */\n", name, value, meaning));
    }

    private static void array(StringBuilder tables, String meaning, String declaration, IntStream values) {
        list(tables, meaning, declaration, values.mapToObj(Integer::toString));
    }

    private static void list(StringBuilder tables, String meaning, String declaration, Stream<String> values) {
        tables.append("\n/* ")
                .append(meaning)
                .append(" */\nstatic const ")
                .append(declaration)
                .append("[] = {");
        int width = LINE_WIDTH;
        for (String value : values.toList()) {
            if (width + value.length() > LINE_WIDTH) {
                tables.append("\n   ");
                width = 3;
            }
            tables.append(' ').append(value).append(',');
            width += value.length() + 2;
        }
        tables.append("\n};\n");
    }
}
