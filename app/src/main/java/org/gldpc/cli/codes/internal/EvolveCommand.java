package org.gldpc.cli.codes.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.cli.flags.internal.ChannelFlags;
import org.gldpc.cli.flags.internal.DecoderFlags;
import org.gldpc.cli.flags.internal.EnsembleFlags;
import org.gldpc.cli.flags.internal.FigureFlags;
import org.gldpc.cli.flags.internal.GridFlags;
import org.gldpc.cli.flags.internal.SnrFlags;
import org.gldpc.cli.internal.Action;
import org.gldpc.cli.internal.OneCode;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.evolution.Evolution;
import org.gldpc.format.internal.Json;
import org.gldpc.query.internal.ChannelAxis;
import org.gldpc.query.internal.EvolutionRequest;
import org.gldpc.query.internal.Request;
import org.gldpc.query.internal.Timed;
import org.gldpc.report.internal.Charts;
import org.gldpc.report.internal.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** `gldpc evolve`. */
@Command(
        name = "evolve",
        description = "Predict the error rate after each iteration, at one SNR.",
        footer = "  gldpc evolve ar4ja:1/2 --eb-n0 1.5 --iterations 20 --plot convergence.svg")
public final class EvolveCommand extends Action {
    @Mixin
    OneCode code;

    @Mixin
    EnsembleFlags ensemble;

    @Mixin
    DecoderFlags decoder;

    @Mixin
    SnrFlags snr;

    @Mixin
    ChannelFlags channel;

    @Mixin
    GridFlags grid;

    @Mixin
    FigureFlags figures;

    @Override
    public void act() {
        figures.check();
        warnIfScalar();
        Request request = request();
        EvolutionRequest asked = request.evolution();
        Code evolved = request.namesEnsemble() ? null : code.get(this);
        DecoderPlan plan = evolved == null ? request.plan() : request.plan(evolved);
        Timed<Evolution> answer =
                evolved == null ? asked.evolve(code.ensemble(request), plan) : asked.evolve(evolved, plan);
        ChannelAxis axis = request.axis();
        Evolution evolution = answer.value();
        List<Double> ber = evolution.berByIteration();
        String title = plan + " at " + axis.place(evolution.esN0Db())
                + (axis.hasSnr() ? Sheet.format(", Eb/N0 %.3f dB", evolution.ebN0Db()) : "") + axis.suffix();
        print(
                () -> asked.toJson(answer),
                () -> title + "\n\n" + numbered("iteration", ber, 1) + "\n"
                        + numbered("column", evolution.columnBer(), 0)
                        + Sheet.format(
                                "\nBER %.4e, over %s\n",
                                evolution.ber(), ThresholdCommand.averaged(request, evolution.information())));
        ThresholdCommand.noteIfAllAveraged(this, evolution.information());
        figures.write(
                () -> Charts.convergence(
                        title, Map.of(String.valueOf(evolved == null ? asked.ensemble() : evolved), evolution)),
                () -> IntStream.range(0, ber.size())
                        .<JsonNode>mapToObj(
                                i -> Json.object().put("iteration", i + 1).put("ber", ber.get(i)))
                        .toList());
    }

    private static String numbered(String what, List<Double> errors, int first) {
        return new Sheet(
                        List.of(what, "BER"),
                        IntStream.range(0, errors.size())
                                .mapToObj(i -> List.of("" + (first + i), Sheet.format("%.4e", errors.get(i))))
                                .toList())
                .toText();
    }
}
