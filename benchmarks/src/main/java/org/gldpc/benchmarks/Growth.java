package org.gldpc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.gldpc.format.internal.Text;

/** Whole commands at a usual size and at ten times that size, on one thread. */
final class Growth {
    /** A small heap is collected often, so what is left after a collection stays close to what is in use. */
    private static final String SMALL_HEAP = "-Xms24m -Xmn8m";

    private static final Pattern MEGABYTES_LEFT = Pattern.compile("->(\\d+)M");

    private record Use(double seconds, int megabytes) {}

    private Growth() {}

    static void print() throws IOException {
        Path folder = Files.createTempDirectory("gldpc-bench");
        String search = "optimize --no-verify --overwrite --out " + folder;
        String simulation = "simulate --iterations 10 --es-n0 -3 --no-early-stop --errors 1000000 --max-frames 40000 ";
        String floor = "floor --iterations 10 --es-n0 -2 --minutes 0.25 ";
        Programs.print("\n| ten times the size | seconds | ratio | heap in use, MB | ratio |\n|---|---|---|---|---|");
        Use design = measure(search + " --n 3000 --k 1500 --generations 8", folder);
        print("the length of a design", design, measure(search + " --n 30000 --k 15000 --generations 8", folder));
        print("the generations of a design", design, measure(search + " --n 3000 --k 1500 --generations 80", folder));
        print(
                "the length of a simulated code",
                measure(simulation + "nr-bg1:2376,792", folder),
                measure(simulation + "nr-bg1:23232,7744", folder));
        print(
                "the length under `floor`, which goes by the clock",
                measure(floor + "nr-bg1:2376,792", folder),
                measure(floor + "nr-bg1:23232,7744", folder));
        Programs.deleteFolder(folder);
    }

    private static void print(String what, Use small, Use large) {
        Programs.print(
                "| %s | %.1f, %.1f | %.1f | %d, %d | %.1f |",
                what,
                small.seconds,
                large.seconds,
                large.seconds / small.seconds,
                small.megabytes,
                large.megabytes,
                (double) large.megabytes / small.megabytes);
    }

    private static Use measure(String command, Path folder) {
        Path log = folder.resolve("collections.log");
        double seconds = Programs.seconds(() -> Programs.output(
                Programs.words(Programs.script("gldpc"), command + " --quiet --threads 1"),
                Map.of("JAVA_OPTS", SMALL_HEAP + " -Xlog:gc:file=" + log + "::filecount=0")));
        return new Use(
                seconds,
                MEGABYTES_LEFT
                        .matcher(Text.decode(Text.readAll(log)))
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .max()
                        .orElse(0));
    }
}
