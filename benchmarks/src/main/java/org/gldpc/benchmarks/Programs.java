package org.gldpc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gldpc.format.internal.AtomicFiles;
import org.gldpc.format.internal.Json;

/** Runs other programs. */
final class Programs {
    private Programs() {}

    static String script(String name) {
        return Path.of(System.getProperty("gldpc.scripts", "scripts"), name).toString();
    }

    /** Standard output and error together. */
    static String output(List<String> command) {
        return output(command, Map.of());
    }

    static String output(List<String> command, Map<String, String> environment) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().putAll(environment);
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(
                        String.join(" ", command) + " failed:\n" + output.replaceAll("(?m)^#.*\n", ""));
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void print(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The seconds of the fastest run of some work, which is repeated for so long. */
    static double fastest(double seconds, Runnable work) {
        double fastest = Double.POSITIVE_INFINITY;
        for (double left = seconds; left > 0; ) {
            double taken = seconds(work);
            fastest = Math.min(fastest, taken);
            left -= taken;
        }
        return fastest;
    }

    static void deleteFolder(Path folder) {
        Arrays.stream(Objects.requireNonNull(folder.toFile().listFiles()))
                .map(File::toPath)
                .forEach(AtomicFiles::delete);
        AtomicFiles.delete(folder);
    }

    /** What a command of gldpc prints with --json, on one thread. */
    static JsonNode gldpc(String launcher, String command) {
        return Json.parse(output(words(launcher, command + " --json --quiet --threads 1")));
    }

    static List<String> words(String launcher, String command) {
        return Stream.concat(Stream.of(launcher), Arrays.stream(command.split(" ")))
                .toList();
    }
}
