package org.gldpc.report.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gldpc.format.internal.Json;
import org.gldpc.report.drawing.internal.Chart;

/** The lead of each code over its baseline against the BLER, from the JSON of a comparison at several. */
public final class Leads {
    private static final List<String> GAIN_KEYS = List.of("gainDb", "gainLowDb", "gainHighDb");

    private Leads() {}

    /** A result of another kind gives none. */
    public static List<Curves.Curve> of(JsonNode result) {
        JsonNode levels = result.path("comparisons");
        JsonNode codes = levels.path(0).path("codes");
        return IntStream.range(0, result.has("spec") ? 0 : codes.size() - 1)
                .mapToObj(code -> new Curves.Curve(
                        codes.path(code).path("name").asText(),
                        levels.valueStream()
                                .flatMap(level -> point(level, code).stream())
                                .toList()))
                .toList();
    }

    private static Optional<ObjectNode> point(JsonNode level, int code) {
        JsonNode codes = level.path("codes");
        JsonNode own = codes.path(code);
        if (!(level.path("bler").asDouble() > 0)
                || !GAIN_KEYS.stream().allMatch(key -> own.path(key).isNumber())) {
            return Optional.empty();
        }
        ObjectNode point = Json.object().put("bler", level.path("bler").asDouble());
        GAIN_KEYS.forEach(key -> point.set(key, own.path(key)));
        return Optional.of(point.put("lowerEstimate", own.path("lowerEstimate").asBoolean())
                .put(
                        "baselineLowerEstimate",
                        codes.path(codes.size() - 1).path("lowerEstimate").asBoolean()));
    }

    /** A lower estimate of the baseline's BLER may hide a larger lead, and one of the code's own a smaller. */
    public static Chart chart(String title, List<Curves.Curve> curves) {
        Chart chart = new Chart(title, "BLER, as a power of ten", "lead (dB), with intervals", false);
        for (int i = 0; i < curves.size(); i++) {
            chart.add(
                    curves.get(i).name(),
                    i,
                    i,
                    curves.get(i).points().stream()
                            .map(point -> new Chart.Point(
                                    Math.log10(point.path("bler").asDouble()),
                                    point.path("gainDb").asDouble(),
                                    point.path("gainLowDb").asDouble(),
                                    point.path("gainHighDb").asDouble(),
                                    point.path("baselineLowerEstimate").asBoolean(),
                                    point.path("lowerEstimate").asBoolean()))
                            .toList());
        }
        return chart;
    }
}
