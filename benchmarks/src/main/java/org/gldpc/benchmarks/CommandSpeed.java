package org.gldpc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Text;

/** The command line as users run it, the start of the JVM included. */
record CommandSpeed(double seconds) {
    private static final int RUNS = 7;

    /** An x86 JVM that may not use AVX has 128-bit vectors and no fused multiply-add. */
    void printWithoutFma() {
        Programs.print(
                "\n| wall time, the median of %d | usual, s | without FMA, s | ratio |\n|---|---|---|---|", RUNS);
        for (String command : List.of(
                "threshold cw:5760,2880",
                "threshold regular:3,6 --asymptotic",
                "simulate cw:5760,2880 --iterations 10 --es-n0 -1.4 --max-frames 20000")) {
            double usual = medianTime(command, "");
            double unfused = medianTime(command, "-XX:UseAVX=0");
            Programs.print("| gldpc %s | %.2f | %.2f | %.1f |", command, usual, unfused, unfused / usual);
        }
    }

    /** One thread leaves the compiler a core of its own. So a simulation's second point counts, and the search is long. */
    void printThreads() throws IOException {
        Path folder = Files.createTempDirectory("gldpc-bench");
        Programs.print("\n| work | 1 thread, s | 2 threads, s | ratio | same result |\n|---|---|---|---|---|");
        printPair(
                "simulation",
                "simulate nr:5760,2880 --iterations 10 --es-n0 -1.2,-1.2 --errors 1000000 --max-frames "
                        + (long) (3e5 * seconds),
                result -> result.at("/points/1/seconds").asDouble(),
                result -> result.at("/points/0/ber"));
        Path checkpoint = folder.resolve("checkpoint.json");
        printPair(
                "search",
                "optimize --n 5760 --k 2880 --no-verify --overwrite --generations " + (int) (100 * seconds) + " --out "
                        + folder,
                result -> Json.parse(Text.decode(Text.readAll(checkpoint)))
                        .path("seconds")
                        .asDouble(),
                result -> Text.decode(Text.readAll(folder.resolve("code.json"))));
        Programs.deleteFolder(folder);
    }

    private static void printPair(
            String work, String command, ToDoubleFunction<JsonNode> time, Function<JsonNode, Object> outcome) {
        JsonNode one = Json.parse(run(command + " --json --quiet --threads 1"));
        double alone = time.applyAsDouble(one);
        Object expected = outcome.apply(one);
        JsonNode two = Json.parse(run(command + " --json --quiet --threads 2"));
        Programs.print(
                "| %s | %.1f | %.1f | %.2f | %s |",
                work,
                alone,
                time.applyAsDouble(two),
                alone / time.applyAsDouble(two),
                expected.equals(outcome.apply(two)) ? "yes" : "NO");
    }

    private static double medianTime(String command, String javaOptions) {
        return DoubleStream.generate(() -> Programs.seconds(() -> run(command, javaOptions)))
                .limit(RUNS)
                .sorted()
                .toArray()[RUNS / 2];
    }

    private static String run(String command) {
        return run(command, "");
    }

    private static String run(String command, String javaOptions) {
        return Programs.output(
                Programs.words(Programs.script("gldpc"), command),
                javaOptions.isEmpty() ? Map.of() : Map.of("JAVA_OPTS", javaOptions));
    }
}
