package org.gldpc.design.spec.internal;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gldpc.channel.Channel;
import org.gldpc.channel.Modulation;
import org.gldpc.channel.internal.BitLevels;
import org.gldpc.code.DecoderSettings;
import org.gldpc.format.internal.ChannelFields;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.search.objective.internal.WeightFitter;

/** Checks the search section of a spec, and fills in the defaults of each kind of design. */
record SearchReader(Fields file) {
    static final int MOST_DESIGN_ITERATIONS = 1000;

    private static final int MOST_ISLANDS = 4096;

    private static final int MOST_LISTED = 8;
    private static final int USUAL_COOLING = 6;
    private static final double USUAL_FOCUS = 2.5;

    /** The islands times the cells of a base. An island holds 18 matrices, so a checkpoint stays within its limit. */
    private static final int MOST_CELLS = 8_000_000;

    private static final String[] KEYS = {
        "seed", "generations", "minutes", "islands", "iterations", "target", "modulation", "cooling", "focus"
    };

    /** Beside the waterfall, a tuned search serves this depth, which keeps the floor low. */
    private static final double DEEP_TARGET = 1e-8;

    /** Under fitted weights, the clip of the search's grid leaves a floor near 1e-10. */
    private static final double LEAST_TUNED_TARGET = 1e-9;

    /** Under QAM the weak levels make the last few errors slow to go, and a deeper target trades much of the waterfall for them. */
    private static final double TARGET_ON_LEVELS = 1e-7;

    /** From this K up, a family is judged at its decoder's own iterations. */
    private static final double LONG_ENOUGH_K = 16_000;

    private static final int SHORT_K = 2000;

    /** The wrong bits in a frame at which the waterfall of an untuned family or short code is judged. */
    private static final double FIRST_WRONG_BITS = 0.005;

    Fields section() {
        return file.object("search", KEYS);
    }

    Spec.Search plain(
            Method method,
            List<DecoderSettings> decoders,
            List<Base> bases,
            Channel channel,
            int k,
            boolean isEarlier) {
        int fewest =
                decoders.stream().mapToInt(DecoderSettings::iterations).min().orElseThrow();
        int most = decoders.stream().mapToInt(DecoderSettings::iterations).max().orElseThrow();
        // A design for a count part of the way up serves both ends better than one for either.
        boolean onLevels = BitLevels.followThePlace(channel);
        List<Integer> between = (onLevels ? DoubleStream.of(0.1) : DoubleStream.of(0.2, 0.4))
                .mapToObj(share -> (int) Math.round(fewest * StrictMath.pow((double) most / fewest, share)))
                .distinct()
                .toList();
        boolean paper = method == Method.PAPER;
        if (k < SHORT_K
                && !paper
                && !onLevels
                && !isEarlier
                && !section().has("iterations")
                && !section().has("target")) {
            // Half of the islands design for the waterfall as a short code has it, and the race chooses.
            return search(
                    bases,
                    Math.max(4, bases.size()),
                    List.of(between.get(0), Math.max(between.get(between.size() - 1), stretched(fewest, k))),
                    List.of(1e-9, FIRST_WRONG_BITS / k));
        }
        return search(
                bases,
                Math.max(4, bases.size()),
                paper ? List.of(50) : between,
                List.of(paper ? 1e-6 : onLevels ? TARGET_ON_LEVELS : 1e-9));
    }

    Spec.Search tuned(DecoderSettings decoder, List<Base> bases, int k) {
        List<Integer> iterations = List.of(decoder.iterations());
        Spec.Search search = search(
                bases,
                Math.max(2, bases.size()),
                iterations,
                List.of(Math.min(1e-2, WeightFitter.waterfallTarget(k)), DEEP_TARGET));
        if (!search.iterations().equals(iterations)) {
            throw new FieldException(
                    "search.iterations", "a tuned search runs at decoder.iterations; remove search.iterations");
        }
        if (search.targets().stream().anyMatch(target -> target < LEAST_TUNED_TARGET)) {
            throw new FieldException(
                    "search.target", "search.target is under 1e-9, which a tuned search cannot resolve; raise it");
        }
        return search;
    }

    /** A short code's frames fail more as evolution does at more iterations than its decoder has, so it is judged there. */
    private static int stretched(int iterations, int k) {
        return (int) Math.min(
                MOST_DESIGN_ITERATIONS,
                Math.round(iterations * Math.max(1, Math.min(2, StrictMath.pow(LONG_ENOUGH_K / k, 0.25)))));
    }

    /** The first pair judges the waterfall. The second guards both a larger budget and the floor. */
    Spec.Search ofFamily(List<DecoderSettings> decoders, List<Base> bases, int k, double bler, boolean tuned) {
        if (tuned && section().has("modulation")) {
            throw new FieldException(
                    "search.modulation", "a tuned decoder serves one modulation; remove search.modulation");
        }
        IntSummaryStatistics counts =
                decoders.stream().mapToInt(DecoderSettings::iterations).summaryStatistics();
        int first = stretched(counts.getMin(), k);
        int guard = Math.max(first, Math.min(counts.getMax(), 2 * first));
        double waterfall = tuned ? Math.min(1e-2, WeightFitter.waterfallTarget(k)) : FIRST_WRONG_BITS / k;
        double deep = Math.max(LEAST_TUNED_TARGET, Math.min(1e-3, bler) / k);
        // A guard that is nearly the first pair would only double the work.
        return search(
                bases,
                Math.max(2, bases.size()),
                Stream.of(first, guard).distinct().toList(),
                first == guard && waterfall < 100 * deep ? List.of(waterfall) : List.of(waterfall, deep));
    }

    private Spec.Search search(List<Base> bases, int islands, List<Integer> iterations, List<Double> targets) {
        Fields search = section();
        return new Spec.Search(
                search.longInteger("seed", 1),
                search.integer("generations", 0, 1, 1_000_000_000),
                search.number("minutes", 0, 1e-3, 1e6),
                islands(search, bases, islands),
                iterationCounts(search, iterations),
                listed(search, "target", search.numbers("target", 1e-15, 1e-2), targets),
                modulations(search),
                search.integer("cooling", USUAL_COOLING, 1, 1_000_000),
                search.number("focus", USUAL_FOCUS, 0.1, 10));
    }

    private List<Modulation> modulations(Fields search) {
        Channel own = ChannelFields.read(file);
        List<Modulation> named = search.about(
                "modulation",
                () -> search.texts("modulation").stream()
                        .map(name -> Problems.under(Modulation.parse(name), own).modulation())
                        .toList());
        return listed(search, "modulation", named, List.of());
    }

    private static int islands(Fields search, List<Base> bases, int usual) {
        int islands = search.integer("islands", usual, 1, MOST_ISLANDS);
        int cells = bases.stream()
                .map(Base::shape)
                .mapToInt(shape -> shape.rows() * shape.columns())
                .max()
                .orElseThrow();
        if (islands * cells > MOST_CELLS) {
            throw new FieldException(
                    search.name("islands"),
                    "%d islands with a base of %d entries are more than a checkpoint holds; use at most %d, or a smaller base",
                    islands,
                    cells,
                    MOST_CELLS / cells);
        }
        return islands;
    }

    static List<Integer> iterationCounts(Fields fields, List<Integer> absent) {
        fields.numbers("iterations", 1, MOST_DESIGN_ITERATIONS);
        return listed(fields, "iterations", fields.integers("iterations"), absent);
    }

    static <T> List<T> listed(Fields fields, String key, List<T> values, List<T> absent) {
        if (fields.has(key) && (values.isEmpty() || values.size() > MOST_LISTED)) {
            throw new FieldException(
                    fields.name(key), "%s lists %d values; give 1 to %d", fields.name(key), values.size(), MOST_LISTED);
        }
        return values.isEmpty() ? absent : values;
    }
}
