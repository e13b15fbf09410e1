package org.gldpc.query.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gldpc.channel.Channel;
import org.gldpc.channel.internal.HardChannel;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Schedule;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.MessageTables;
import org.gldpc.format.internal.ChannelFields;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.format.internal.Json;
import org.gldpc.hardware.internal.Core;
import org.gldpc.input.internal.Interval;
import org.gldpc.input.internal.Limits;
import org.gldpc.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** The options of a query under their camelCase names, whether they came as flags or in a body. */
public record Request(Fields options, Consumer<String> notes) {
    public static final List<String> FRAME_KEYS = List.of("randomData", "float", "noEarlyStop", "stop");

    private enum Stop {
        CHECKS,
        RUNNING
    }

    public static final List<String> POINT_KEYS = List.of("esN0", "ebN0", "probability");

    private static final int USUAL_ITERATIONS = 50;
    private static final int ASYMPTOTIC_ITERATIONS = 1000;

    /** The same request with one option changed, or for null, left out. */
    public Request with(String key, @Nullable JsonNode value) {
        return new Request(value == null ? options.without(key) : options.with(key, value), notes);
    }

    public DecoderSettings decoder() {
        boolean asymptotic = options.flag("asymptotic", false) || (namesEnsemble() && !hasPoint());
        Fields given = wantsBestAlpha() ? options.without("alpha") : options;
        DecoderSettings decoder = DecoderFields.read(
                given,
                options.integer(
                        "iterations", asymptotic ? ASYMPTOTIC_ITERATIONS : USUAL_ITERATIONS, 1, Limits.ITERATIONS));
        return (asymptotic || namesEnsemble()) && !options.has("schedule")
                ? decoder.withSchedule(Schedule.FLOODING)
                : decoder;
    }

    /** Whether any option describes a decoder. */
    public boolean namesDecoder() {
        return DecoderFields.KEYS.stream().anyMatch(options::has) || options.flag("asymptotic", false);
    }

    /** The code without its own decoder, if the options describe another. */
    public Code settle(Code code) {
        if (code.decoder().isPresent() && namesDecoder()) {
            notes.accept("the decoder that " + code + " carries ("
                    + code.decoder().get() + ") is set aside, since the options describe another");
            return code.withDecoder(null);
        }
        return code;
    }

    /** The decoder that the options describe, for a query that cannot search for its scaling. */
    public DecoderPlan plan() {
        if (wantsBestAlpha()) {
            throw new FieldException(
                    "alpha", "only `gldpc threshold` finds the best alpha; run it, and give the number here");
        }
        return described();
    }

    /** The decoder that the options describe, with the usual alpha where they ask for the best. */
    public DecoderPlan described() {
        Bits bits = DecoderFields.bits(options);
        if (bits != null && DecoderFields.mostTables(options, 1) > 0) {
            return DecoderFields.plan(
                    options.has("llrStep")
                            ? options
                            : options.with(
                                    "llrStep",
                                    Json.tree(MessageTables.withEvenSteps(bits).llrStep())),
                    decoder());
        }
        DecoderPlan plan = DecoderFields.plan(options, decoder());
        Cautions.ofBits(plan).ifPresent(notes);
        return plan;
    }

    /** Tables come from tuning, so asking for them asks for that. */
    public boolean asksForTuning() {
        return options.flag("tuned", false) || options.flag("tables", options.has("mostTables"));
    }

    /** The code's own decoder, unless the options describe another. */
    public DecoderPlan plan(Code code) {
        DecoderPlan plan = settle(code).decoder().orElseGet(this::plan);
        code.decoder().filter(plan::equals).flatMap(Cautions::ofBits).ifPresent(notes);
        return plan;
    }

    public long seed() {
        return options.longInteger("seed", 1);
    }

    /** The time that a search by the clock may take. */
    public double minutes(double absent) {
        return options.number("minutes", absent, 1e-3, 1e5);
    }

    /** A number that the command line takes as a flag, under whose name it is refused. */
    public double flagged(String key, double absent, Interval allowed) {
        return allowed(key, options.number(key, absent, -Double.MAX_VALUE, Double.MAX_VALUE), allowed);
    }

    /** The same for one or more, which come back from the largest down. */
    public List<Double> allFlagged(String key, double absent, Interval allowed) {
        List<Double> values = options.numbers(key, -Double.MAX_VALUE, Double.MAX_VALUE);
        return values.isEmpty()
                ? List.of(absent)
                : values.stream()
                        .map(value -> allowed(key, value, allowed))
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    private static double allowed(String key, double value, Interval allowed) {
        try {
            allowed.require(flagOf(key), value);
        } catch (InvalidInputException e) {
            throw new FieldException(key, "%s", String.valueOf(e.getMessage()));
        }
        return value;
    }

    public static String flagOf(String key) {
        return "--" + key.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** How the frames of a simulation under this decoder are made and decoded. */
    public Simulation.Option[] frameOptions(DecoderPlan plan) {
        if (options.flag("float", false) && plan.bits() != null) {
            throw new FieldException(
                    "float",
                    "--float does not go with a decoder that has bits, %s; leave one of them out",
                    plan.bits());
        }
        return Stream.of(Simulation.Option.values())
                .filter(option -> switch (option) {
                    case RANDOM_DATA -> options.flag("randomData", false);
                    case FLOAT -> options.flag("float", false);
                    case NO_EARLY_STOP -> options.flag("noEarlyStop", false);
                    case RUNNING_STOP -> stopsRunning(plan);
                })
                .toArray(Simulation.Option[]::new);
    }

    /** Whether frames stop by the hardware core's rule. */
    public boolean stopsRunning(DecoderPlan plan) {
        boolean isRunning = options.choice("stop", Stop.CHECKS) == Stop.RUNNING;
        if (isRunning && plan.schedule() != Schedule.LAYERED) {
            throw new FieldException(
                    "stop",
                    "--stop running follows the visits of a layered decoder; leave out one of --stop and --schedule");
        }
        return isRunning;
    }

    /** The hardware core that the options describe for a code. */
    public Core core(Code code) {
        if (options.choice("stop", Stop.RUNNING) == Stop.CHECKS) {
            throw new FieldException(
                    "stop",
                    "the core has no cycles for a test of all the checks; take --stop running, which is its own rule, or --no-early-stop");
        }
        return new Core(
                code,
                plan(code),
                options.integer("lanes", 0, Integer.MIN_VALUE, Integer.MAX_VALUE),
                options.integer("depth", Core.LEAST_DEPTH, Integer.MIN_VALUE, Integer.MAX_VALUE),
                !options.flag("noEarlyStop", false));
    }

    public boolean wantsBestAlpha() {
        return options.text("alpha", "").equals("best");
    }

    public EvolutionRequest evolution() {
        return new EvolutionRequest(this);
    }

    public Channel channel() {
        return ChannelFields.read(options);
    }

    public ChannelAxis axis() {
        return new ChannelAxis(channel());
    }

    /** Whether a degree distribution stands in the place of a code. */
    public boolean namesEnsemble() {
        return options.has("lambda") || options.has("rho");
    }

    public boolean hasPoint() {
        return POINT_KEYS.stream().anyMatch(options::has);
    }

    /** The Es/N0 of each point asked for, on the library's axis. */
    public List<Double> points(double rate) {
        Channel channel = channel();
        return channel.medium().hasSnr() ? snrs(channel, rate) : probabilities(channel);
    }

    private List<Double> probabilities(Channel channel) {
        if (options.has("esN0") || options.has("ebN0") || !options.has("probability")) {
            throw new FieldException(
                    "probability",
                    "%s has no SNR; give the probability of %s with --probability, and no --es-n0 or --eb-n0",
                    channel,
                    HardChannel.of(channel).noun());
        }
        return options.about(
                "probability",
                () -> SnrSeries.parse(options.commaList("probability", "")).stream()
                        .map(channel::esN0DbAt)
                        .toList());
    }

    private List<Double> snrs(Channel channel, double rate) {
        if (options.has("probability")) {
            throw new FieldException(
                    "probability", "--probability is for --channel bsc or bec; add one of those, or give an SNR");
        }
        if (options.has("esN0") == options.has("ebN0")) {
            throw new FieldException(
                    "esN0",
                    "give the SNR in dB by exactly one of --es-n0 (for each symbol) and --eb-n0 (for each information bit)");
        }
        String key = options.has("esN0") ? "esN0" : "ebN0";
        List<Double> points = options.about(key, () -> SnrSeries.parse(options.commaList(key, ""))).stream()
                .map(db -> key.equals("esN0") ? channel.bitEsN0Db(db) : Snr.esN0Db(db, rate))
                .toList();
        points.forEach(point -> options.about(key, () -> Snr.meanLlr(point)));
        return points;
    }
}
