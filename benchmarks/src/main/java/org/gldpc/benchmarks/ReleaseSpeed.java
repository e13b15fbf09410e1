package org.gldpc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gldpc.format.internal.Json;
import org.jspecify.annotations.Nullable;

/** This gldpc beside an earlier one, each through its own launcher, with the same command and on one thread. */
record ReleaseSpeed(@Nullable Path earlier, double seconds) {
    private static final String QAM = "nr:12672,8448 --modulation 256qam --demapper max-log";
    private static final String THRESHOLD = "threshold cw:5760,2880";
    private static final int MANY_THRESHOLDS = 100;
    private static final int POINTS = 4;

    /** Its BLER is near 1e-8. */
    private static final String FLOOR = "floor nr:6960,5280 --iterations 10 --es-n0 2.18";

    /** The frames take about a second. The Es/N0 is near BLER 1e-3, but the integers have 4e-2 there. */
    private record Case(String arguments, double esN0Db, long frames) {}

    private static final List<Case> SIMULATED = List.of(
            new Case(QAM + " --float", 18.9, 3_000),
            new Case(QAM + " --bits 5,5,7", 18.9, 8_000),
            new Case("nr:264,66", -2.7, 400_000));

    /** The first point warms the compiler up, and the fastest of the others counts. */
    void printSimulation() {
        Programs.print(
                "\n| simulation, frames/s | gldpc | the earlier gldpc | ratio | BLER of each |\n|---|---|---|---|---|");
        for (Case one : SIMULATED) {
            String command = String.format(
                    Locale.ROOT,
                    "simulate %s --iterations 10 --es-n0 %s --errors 1000000 --max-frames %d",
                    one.arguments,
                    String.join(",", Collections.nCopies(POINTS, "" + one.esN0Db)),
                    (long) (one.frames * seconds));
            List<JsonNode> best = Turns.bestOf(
                    List.of(() -> fastestPoint(ours(command)), () -> fastestPoint(theirs(command))),
                    ReleaseSpeed::speed);
            Programs.print(
                    "| %s | %,.0f | %,.0f | %.2f | %.1e, %.1e |",
                    one.arguments,
                    speed(best.get(0)),
                    speed(best.get(1)),
                    speed(best.get(0)) / speed(best.get(1)),
                    best.get(0).path("bler").asDouble(),
                    best.get(1).path("bler").asDouble(Double.NaN));
        }
    }

    void printThresholds() {
        List<Double> best = Turns.bestOf(
                List.of(
                        () -> earlier == null ? Double.NaN : Programs.seconds(() -> theirs(THRESHOLD)),
                        () -> Programs.seconds(() -> ours(THRESHOLD)),
                        () -> Programs.seconds(() -> ours(THRESHOLD + " --rule sum-product"))),
                taken -> -taken);
        double each =
                Programs.seconds(() -> ours("threshold" + " cw:5760,2880".repeat(MANY_THRESHOLDS))) / MANY_THRESHOLDS;
        Programs.print("\n| %s, as a process | seconds | beside |\n|---|---|---|", THRESHOLD);
        Programs.print("| the earlier gldpc | %.2f | |", best.get(0));
        Programs.print("| gldpc | %.2f | %.2f times as fast |", best.get(1), best.get(0) / best.get(1));
        Programs.print(
                "| each of %d in one call | %.2f | %.2f times as fast |", MANY_THRESHOLDS, each, best.get(0) / each);
        Programs.print(
                "| under sum-product | %.2f | %.2f times as long as min-sum |", best.get(2), best.get(2) / best.get(1));
    }

    /** A floor is estimated by the clock, so its speed shows in the width of its interval. Half the time should do as well. */
    void printFloor(int seeds) {
        double minutes = seconds / 2;
        Programs.print(
                "\n| %s: BLER, and its interval's upper end over its lower one | the earlier gldpc, %.0f s | %.0f s |\n|---|---|---|",
                FLOOR, 60 * minutes, 30 * minutes);
        IntStream.rangeClosed(1, seeds)
                .forEach(seed -> Programs.print(
                        "| seed %d | %s | %s |",
                        seed,
                        estimate(theirs(FLOOR + " --seed " + seed + " --minutes " + minutes)),
                        estimate(ours(FLOOR + " --seed " + seed + " --minutes " + minutes / 2))));
    }

    private static String estimate(JsonNode floor) {
        JsonNode point = floor.at("/points/0");
        return String.format(
                Locale.ROOT,
                "%.1e, %.1f%s",
                point.path("bler").asDouble(Double.NaN),
                point.path("blerHigh").asDouble() / point.path("blerLow").asDouble(),
                point.path("lowerEstimate").asBoolean() ? ", a lower estimate" : "");
    }

    private static JsonNode ours(String command) {
        return Programs.gldpc(Programs.script("gldpc"), command);
    }

    private JsonNode theirs(String command) {
        return earlier == null ? Json.object() : Programs.gldpc(earlier.toString(), command);
    }

    private static JsonNode fastestPoint(JsonNode result) {
        return result.path("points")
                .valueStream()
                .skip(1)
                .max(Comparator.comparingDouble(ReleaseSpeed::speed))
                .orElseGet(Json::object);
    }

    private static double speed(JsonNode point) {
        return point.path("frames").asDouble() / point.path("seconds").asDouble();
    }
}
