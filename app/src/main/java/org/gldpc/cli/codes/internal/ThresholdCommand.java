package org.gldpc.cli.codes.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gldpc.cli.flags.internal.ChannelFlags;
import org.gldpc.cli.flags.internal.CodeFlags;
import org.gldpc.cli.flags.internal.DecoderFlags;
import org.gldpc.cli.flags.internal.EnsembleFlags;
import org.gldpc.cli.flags.internal.GridFlags;
import org.gldpc.cli.flags.internal.MatrixFlags;
import org.gldpc.cli.internal.Action;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.evolution.Threshold;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Ranges;
import org.gldpc.parallel.Workers;
import org.gldpc.query.internal.ChannelAxis;
import org.gldpc.query.internal.EvolutionRequest;
import org.gldpc.query.internal.Request;
import org.gldpc.query.internal.Timed;
import org.gldpc.report.internal.Results;
import org.gldpc.report.internal.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** `gldpc threshold`. */
@Command(
        name = "threshold",
        description = "Find the lowest SNR at which density evolution reaches a target.",
        footer = {
            "  gldpc threshold regular:3,6 --rule sum-product --asymptotic",
            "  gldpc threshold --lambda 0.4x+0.6x^3 --rho x^5 --channel bec",
            "  gldpc threshold candidates/*.json --iterations 10 --json"
        })
public final class ThresholdCommand extends Action {
    @Parameters(
            paramLabel = "CODE",
            arity = "0..*",
            description = CodeFlags.CODE + " Several are worked on side by side.")
    List<String> names = List.of();

    @Mixin
    MatrixFlags code;

    @Mixin
    EnsembleFlags ensemble;

    @Mixin
    DecoderFlags decoder;

    @Option(
            names = "--target",
            paramLabel = "BER",
            description = "The mean error of the information columns to reach (default: 1e-6).")
    double target;

    @Option(names = "--asymptotic", description = "The textbook threshold: flooding, 1000 iterations.")
    boolean asymptotic;

    @Mixin
    GridFlags grid;

    @Mixin
    ChannelFlags channel;

    @Override
    public void act() {
        warnIfScalar();
        Request request = request();
        EvolutionRequest asked = request.evolution();
        if (request.namesEnsemble() && !names.isEmpty()) {
            throw new InvalidInputException("--lambda and --rho stand in the place of a CODE; give one or the other");
        }
        if (names.size() > 1) {
            printSeveral(
                    request,
                    code.sources(names).stream()
                            .map(source -> source.read(request))
                            .toList());
        } else {
            printOne(
                    request,
                    request.namesEnsemble()
                            ? asked.threshold(asked.ensemble())
                            : asked.threshold(code.sources(names).get(0).read(request)));
        }
    }

    /** A code that has no threshold says why in its own entry, so that a script keeps the others. */
    private void printSeveral(Request request, List<Code> codes) {
        request.described();
        EvolutionRequest asked = request.evolution();
        asked.grid();
        ChannelAxis axis = request.axis();
        List<ObjectNode> answers;
        try (Workers workers = Workers.threads(root().threads)) {
            answers = workers.run(codes.stream()
                    .<Workers.Task<ObjectNode>>map(one -> () -> {
                        ObjectNode named = Json.object().put("name", one.name());
                        try {
                            return named.setAll(asked.toJson(asked.threshold(one)));
                        } catch (FieldException badFlag) {
                            throw badFlag;
                        } catch (InvalidInputException none) {
                            return named.put("error", none.getMessage());
                        }
                    })
                    .toList());
        }
        List<String> keys = axis.hasSnr() ? List.of("esN0Db", "ebN0Db", "gapDb") : List.of("probability", "gapDb");
        print(
                () -> Json.object().set("codes", Json.tree(answers)),
                () -> new Sheet(
                                Sheet.joined(List.of("code"), axis.headings(), List.of("gap (dB)", "")),
                                answers.stream()
                                        .map(answer -> Sheet.joined(
                                                List.of(answer.path("name").asText()),
                                                keys.stream()
                                                        .map(key -> answer.has(key)
                                                                ? Sheet.format(
                                                                        key.endsWith("Db") ? "%.3f" : "%.4g",
                                                                        answer.path(key)
                                                                                .asDouble())
                                                                : "")
                                                        .toList(),
                                                List.of(answer.path("error").asText())))
                                        .toList())
                        .toText());
    }

    private void printOne(Request request, Timed<Threshold> answer) {
        ChannelAxis axis = request.axis();
        Threshold threshold = answer.value();
        EvolutionRequest asked = request.evolution();
        print(() -> asked.toJson(answer), () -> {
            Map<String, String> lines = new LinkedHashMap<>();
            lines.put("decoder", Results.decoderOf(threshold));
            lines.put(
                    "target",
                    Sheet.format(
                            "%s, over %s",
                            Sheet.level(threshold.target()), averaged(request, threshold.information())));
            lines.put(
                    "channel",
                    axis.channel().isBinaryGaussian() ? "" : axis.channel().toString());
            lines.put(
                    "design rate",
                    request.namesEnsemble()
                            ? Sheet.format("%.4f", asked.ensemble().rate())
                            : "");
            lines.put(axis.name(), axis.number(threshold.esN0Db()) + (axis.hasSnr() ? " dB" : ""));
            if (axis.hasSnr()) {
                lines.put("Eb/N0", Sheet.format("%.3f dB", threshold.ebN0Db()));
                lines.put(
                        "Shannon limit",
                        Sheet.format(
                                "%.3f dB Eb/N0, for %s at this rate",
                                threshold.shannonEbN0Db(),
                                axis.channel().isBinaryGaussian() ? "BPSK" : "this channel"));
                lines.put("gap", Sheet.format("%.3f dB", threshold.gapDb()));
            } else {
                lines.put(
                        "Shannon limit",
                        axis.number(threshold.esN0Db() - threshold.gapDb()) + ", for this channel at this rate");
            }
            return Sheet.labelled(lines);
        });
        noteIfAllAveraged(this, threshold.information());
    }

    static String averaged(Request request, List<Integer> information) {
        return request.namesEnsemble()
                ? "all bits"
                : information.isEmpty() ? "all columns" : "the information columns " + Ranges.of(information);
    }

    static void noteIfAllAveraged(Action action, List<Integer> information) {
        if (information.isEmpty() && !action.request().namesEnsemble()) {
            action.note("no set of parity columns has full rank mod 2, so the error is the mean of all columns");
        }
    }
}
