package org.gldpc.report.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gldpc.format.internal.Json;
import org.gldpc.input.internal.Names;
import org.gldpc.query.internal.ChannelAxis;
import org.gldpc.report.drawing.internal.Chart;
import org.gldpc.simulation.Comparison;

/** The comparisons of some codes at one or more BLERs. */
public record Gains(List<Level> levels, ChannelAxis axis) {
    /**
     * One of them.
     *
     * @param lowerEstimates for each code, whether its SNR rests on a lower estimate; empty if the BLER was simulated
     */
    public record Level(Comparison comparison, List<Boolean> lowerEstimates) {
        boolean isEstimated() {
            return !lowerEstimates.isEmpty();
        }

        boolean isLowerEstimate(int code) {
            return isEstimated() && lowerEstimates.get(code);
        }
    }

    /** A single comparison stands at the top. */
    public ObjectNode toJson() {
        List<ObjectNode> all = levels.stream().map(this::toJson).toList();
        return all.size() == 1 ? all.get(0) : axis.toJson(Json.object()).set("comparisons", Json.tree(all));
    }

    private ObjectNode toJson(Level level) {
        ObjectNode json = axis.toJson(level.comparison).put("estimated", level.isEstimated());
        IntStream.range(0, level.lowerEstimates.size())
                .forEach(code ->
                        ((ObjectNode) json.path("codes").path(code)).put("lowerEstimate", level.isLowerEstimate(code)));
        return json;
    }

    public String toText() {
        return levels.stream().map(this::toText).collect(Collectors.joining("\n"))
                + (levels.stream().anyMatch(Level::isEstimated) ? "\n" + FloorResults.HEURISTIC + "\n" : "");
    }

    private String toText(Level level) {
        String text = Results.text(level.comparison, axis);
        return !level.isEstimated()
                ? text
                : text.replaceFirst("\n", ", estimated\n").replaceFirst("gain \\(95%\\)", "gain, rough")
                        + IntStream.range(0, level.lowerEstimates.size())
                                .filter(level::isLowerEstimate)
                                .mapToObj(
                                        code -> Names.oneLine(level.comparison
                                                        .codes()
                                                        .get(code)
                                                        .name())
                                                + " has a lower estimate there, so it may need more SNR; give it more minutes.\n")
                                .collect(Collectors.joining());
    }

    /** The curves of one comparison, or else each code's lead against the BLER. */
    public Chart toChart() {
        Comparison first = levels.get(0).comparison;
        if (levels.size() == 1) {
            return Charts.comparison(first, axis);
        }
        return Leads.chart(
                "Lead over " + first.codes().get(first.codes().size() - 1).name() + axis.suffix(), Leads.of(toJson()));
    }
}
