package org.gldpc.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gldpc.cli.flags.internal.FigureFlags;
import org.gldpc.code.InvalidInputException;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Text;
import org.gldpc.input.internal.Blame;
import org.gldpc.input.internal.Limits;
import org.gldpc.input.internal.Names;
import org.gldpc.report.drawing.internal.Chart;
import org.gldpc.report.internal.Curves;
import org.gldpc.report.internal.Leads;
import org.gldpc.report.internal.ReferenceCurve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Lay saved results and AFF3CT's reference files over each other.",
        footer = {
            "  gldpc simulate nr:264,66 --iterations 10 --json > 5g.json",
            "  gldpc plot 5g.json --plot figure.svg"
        })
final class PlotCommand extends Action {
    private static final int MOST_CURVES = 48;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "What simulate, compare, tune, floor or family printed with --json, a design's result.json, or AFF3CT's output.")
    List<Path> files = List.of();

    @Option(
            names = "--axis",
            paramLabel = "eb-n0|es-n0|bler",
            description =
                    "What to draw against (default: eb-n0). With bler, it draws the leads that compare found at several BLERs.")
    String axis = "eb-n0";

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the figure (default: what it shows).")
    @Nullable
    String title;

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "The name of a curve in the legend; give it once for each curve, in their order.")
    List<String> labels = new ArrayList<>();

    @Mixin
    FigureFlags figures;

    private enum Against {
        EB_N0,
        ES_N0,
        BLER
    }

    @Override
    public void act() {
        figures.check();
        Against against = Names.parse(Against.class, "--axis", axis);
        List<Curves.Curve> read = files.stream()
                .flatMap(file -> Blame.on(file, () -> against == Against.BLER ? readLeads(file) : read(file)).stream())
                .toList();
        Limits.requireRange("the number of curves", read.size(), 1, MOST_CURVES);
        if (!labels.isEmpty() && labels.size() != read.size()) {
            throw new InvalidInputException(
                    "there are %d curves and %d labels; give --label once for each curve", read.size(), labels.size());
        }
        List<Curves.Curve> curves = labels.isEmpty()
                ? read
                : IntStream.range(0, read.size())
                        .mapToObj(
                                i -> new Curves.Curve(labels.get(i), read.get(i).points()))
                        .toList();
        Chart chart = chart(curves, against);
        ObjectNode json = Json.object().set("codes", Json.tree(curves));
        print(() -> json, () -> figures.plot == null && figures.csv == null ? chart.toText() : drawn(() -> chart));
        figures.write(() -> chart, () -> Curves.namedPoints(json));
    }

    private Chart chart(List<Curves.Curve> curves, Against against) {
        if (against == Against.BLER) {
            return Leads.chart(Objects.requireNonNullElse(title, "Lead over each baseline"), curves);
        }
        String snr = against == Against.EB_N0 ? "ebN0Db" : "esN0Db";
        return Curves.chart(
                Objects.requireNonNullElse(title, "Block error rates"),
                curves,
                curves.get(0).points().get(0).has("probability") ? "probability" : snr);
    }

    private static List<Curves.Curve> readLeads(Path file) {
        String text = Text.decode(Text.readAll(file));
        List<Curves.Curve> leads = Json.startsAnObject(text) ? Leads.of(Json.parse(text)) : List.of();
        if (leads.stream().allMatch(curve -> curve.points().isEmpty())) {
            throw new InvalidInputException(
                    "it holds no lead; give what compare printed with --json and several values of --bler");
        }
        return leads;
    }

    private static List<Curves.Curve> read(Path file) {
        String text = Text.decode(Text.readAll(file));
        List<Curves.Curve> curves = (Json.startsAnObject(text)
                        ? Curves.of(Json.parse(text))
                        : List.of(ReferenceCurve.parse(text, String.valueOf(file.getFileName()))))
                .stream().filter(curve -> !curve.points().isEmpty()).toList();
        if (curves.isEmpty()) {
            throw new InvalidInputException(
                    "it holds no curve of block error rates; give what simulate, compare, tune, floor or family printed with --json");
        }
        return curves;
    }
}
