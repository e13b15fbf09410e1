package org.gldpc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gldpc.cli.flags.internal.ChannelFlags;
import org.gldpc.cli.flags.internal.DecoderFlags;
import org.gldpc.cli.flags.internal.EnsembleFlags;
import org.gldpc.cli.flags.internal.GridFlags;
import org.gldpc.evolution.Threshold;
import org.gldpc.format.internal.Ranges;
import org.gldpc.query.internal.ChannelAxis;
import org.gldpc.query.internal.Request;
import org.gldpc.query.internal.Timed;
import org.gldpc.report.internal.Results;
import org.gldpc.report.internal.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "threshold",
        description = "Find the lowest SNR at which density evolution reaches a target.",
        footer = {
            "  gldpc threshold regular:3,6 --rule sum-product --asymptotic",
            "  gldpc threshold --lambda 0.4x+0.6x^3 --rho x^5 --channel bec"
        })
final class ThresholdCommand extends Action {
    @Mixin
    OneCode code;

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
    void act() {
        warnIfScalar();
        Request request = request();
        ChannelAxis axis = request.axis();
        Timed<Threshold> answer =
                request.namesEnsemble() ? request.threshold(code.ensemble(request)) : request.threshold(code.get(this));
        Threshold threshold = answer.value();
        print(() -> request.toJson(answer), () -> {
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
                            ? Sheet.format("%.4f", request.ensemble().rate())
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
