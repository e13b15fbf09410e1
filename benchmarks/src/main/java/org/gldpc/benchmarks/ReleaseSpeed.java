package org.gldpc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.format.internal.Json;
import org.jspecify.annotations.Nullable;

/** This gldpc beside an earlier one, each through its own launcher and on one thread. */
record ReleaseSpeed(@Nullable Path earlier, double seconds, int seeds) {
    private static final Map<String, Double> SIMULATED =
            new TreeMap<>(Map.of("nr:6000,5280", 3.42, "nr:5760,2880", -1.2, "nr:264,66", -2.7));

    /** The scenarios' shapes, as n, k, rows, columns and punctured columns. */
    static final Map<String, List<Integer>> SHAPES = Map.of(
            "A", List.of(6000, 5280, 7, 102, 2), "B", List.of(5760, 2880, 13, 50, 2), "C", List.of(256, 64, 6, 16, 0));

    /** The first point warms the compiler up, and the fastest of the others counts. The earlier gldpc gets the faster of its own alpha and ours. */
    void printSimulation() {
        Programs.print(
                "\n| whole simulation, frames/s | --bits 5,5,7 | the earlier gldpc, 16-bit | ratio | BLER of each |\n|---|---|---|---|---|");
        SIMULATED.forEach((name, esN0Db) -> {
            String command = String.format(
                    Locale.ROOT,
                    "simulate %s --iterations 10 --es-n0 %s --errors 1000000 --max-frames %d",
                    name,
                    String.join(",", Collections.nCopies(6, "" + esN0Db)),
                    (long) (2e8 * seconds / Catalog.get(name).cost()));
            List<JsonNode> best = Turns.bestOf(
                    List.of(
                            () -> fastestPoint(run(Programs.script("gldpc"), command + " --bits 5,5,7 --alpha 0.875")),
                            () -> earlierPoint(command),
                            () -> earlierPoint(command + " --alpha 0.875")),
                    ReleaseSpeed::speed);
            JsonNode ours = best.get(0);
            JsonNode theirs = best.get(speed(best.get(1)) > speed(best.get(2)) ? 1 : 2);
            Programs.print(
                    "| %s | %,.0f | %,.0f | %.2f | %.1e, %.1e |",
                    name,
                    speed(ours),
                    speed(theirs),
                    speed(ours) / speed(theirs),
                    ours.path("bler").asDouble(),
                    theirs.path("bler").asDouble(Double.NaN));
        });
    }

    private JsonNode earlierPoint(String command) {
        return earlier == null ? Json.object() : fastestPoint(run(earlier.toString(), command));
    }

    private static JsonNode fastestPoint(JsonNode result) {
        return result.path("points")
                .valueStream()
                .skip(1)
                .max(Comparator.comparingDouble(ReleaseSpeed::speed))
                .orElseThrow();
    }

    private static double speed(JsonNode point) {
        return point.path("frames").asDouble() / point.path("seconds").asDouble();
    }

    /** One island at 10 iterations and a target of 1e-8. Each winner's threshold is measured anew, on the reference grid. */
    void printSearch(List<String> scenarios) throws IOException {
        Programs.print(
                "\n| search: Es/N0 of the threshold, the mean of %d seeds | %.0f s | the earlier gldpc, %.0f s |\n|---|---|---|",
                seeds, 20 * seconds, 60 * seconds);
        for (String scenario : scenarios) {
            Programs.print(
                    "| %s | %s | %s |",
                    scenario,
                    thresholds(Programs.script("gldpc"), scenario, 20),
                    earlier == null ? "NaN" : thresholds(earlier.toString(), scenario, 60));
        }
    }

    private String thresholds(String launcher, String scenario, double usualSeconds) throws IOException {
        List<Integer> shape = Objects.requireNonNull(SHAPES.get(scenario), "a scenario is A, B or C");
        Path folder = Files.createTempDirectory("gldpc-bench");
        DoubleSummaryStatistics found = IntStream.rangeClosed(1, seeds)
                .mapToDouble(seed -> {
                    run(
                            launcher,
                            String.format(
                                    Locale.ROOT,
                                    "optimize --n %d --k %d --set base.rows=%d --set base.columns=%d --set base.punctured=%d --set search.islands=1 --set search.iterations=10 --set search.target=1e-8 --set decoder.iterations=10 --seed %d --minutes %f --no-verify --overwrite --out %s%s",
                                    shape.get(0),
                                    shape.get(1),
                                    shape.get(2),
                                    shape.get(3),
                                    shape.get(4),
                                    seed,
                                    usualSeconds * seconds / 60,
                                    folder,
                                    scenario.equals("C") ? " --set baseline=nr:264,66" : ""));
                    return run(
                                    Programs.script("gldpc"),
                                    "threshold " + folder.resolve("code.json") + " --iterations 10 --target 1e-8")
                            .path("esN0Db")
                            .asDouble();
                })
                .summaryStatistics();
        Programs.deleteFolder(folder);
        return String.format(Locale.ROOT, "%.3f (%.3f to %.3f)", found.getAverage(), found.getMin(), found.getMax());
    }

    private static JsonNode run(String launcher, String command) {
        return Json.parse(Programs.output(
                Stream.concat(Stream.of(launcher), Arrays.stream((command + " --json --quiet --threads 1").split(" ")))
                        .toList()));
    }
}
