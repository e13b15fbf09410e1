package org.gldpc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gldpc.platform.internal.Vectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the tables of docs/performance.md. */
@Command(
        name = "scripts/bench",
        mixinStandardHelpOptions = true,
        description =
                "Times gldpc beside its peers. --jmh, as the first argument, runs the kernels' benchmarks instead.")
final class SpeedTable implements Callable<Integer> {
    @Option(
            names = "--aff3ct",
            paramLabel = "EXECUTABLE",
            description = "AFF3CT 3, built with -march=native and -faligned-new.")
    @Nullable
    Path aff3ct;

    @Option(
            names = "--gldpc-de",
            paramLabel = "FOLDER",
            description = "A checkout of and-kirill/gldpc_de with its library built.")
    @Nullable
    Path gldpcDe;

    @Option(
            names = "--srsran",
            paramLabel = "EXECUTABLE",
            description = "benchmarks/src/main/cpp/srsran_frames.cpp, built with srsRAN Project's decoder.")
    @Nullable
    Path srsran;

    @Option(names = "--earlier", paramLabel = "LAUNCHER", description = "The launcher of an earlier gldpc.")
    @Nullable
    Path earlier;

    @Option(names = "--seeds", description = "The seeds of each search and floor (default: 4).")
    int seeds = 4;

    @Option(
            names = "--kinds",
            split = ",",
            description = "The designs to search for: some of ${COMPLETION-CANDIDATES}.")
    Set<SearchSpeed.Kind> kinds = EnumSet.allOf(SearchSpeed.Kind.class);

    @Option(names = "--seconds", description = "The length of one run (default: 1).")
    double seconds = 1;

    @Option(names = "--only", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
    Set<Part> parts = EnumSet.allOf(Part.class);

    enum Part {
        RECEIVER,
        RELEASE,
        TUNED,
        QAM,
        SEARCH,
        EVOLUTION,
        SIMULATION,
        SHAPES,
        THREADS,
        THRESHOLDS,
        FLOOR,
        GROWTH,
        FMA
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SpeedTable())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println("error: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (Stream.of(aff3ct, srsran, earlier).anyMatch(peer -> peer != null && !Files.isExecutable(peer))
                || (gldpcDe != null && !Files.exists(gldpcDe.resolve("de_gldpc_impl_lib.so")))) {
            System.err.println(
                    "error: --aff3ct, --srsran and --earlier each take an executable, and --gldpc-de a folder that holds de_gldpc_impl_lib.so; build the peer first");
            return 2;
        }
        Programs.print(
                "Java %s, %s, %d cores, a heap of at most %d MB",
                Runtime.version().feature(),
                Vectors.describe(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20);
        Programs.print("The figures of a peer that was not named read NaN.");
        SimulationSpeed simulation = new SimulationSpeed(aff3ct == null ? null : new Aff3ct(aff3ct), seconds);
        for (Part part : parts) {
            switch (part) {
                case RECEIVER -> new ReceiverSpeed(srsran, seconds).print();
                case RELEASE -> new ReleaseSpeed(earlier, seconds).printSimulation();
                case TUNED -> simulation.printTuned();
                case QAM -> simulation.printQam();
                case SEARCH -> new SearchSpeed(earlier, seconds, seeds).print(kinds);
                case EVOLUTION -> new EvolutionSpeed(gldpcDe, seconds).print();
                case SIMULATION -> simulation.printBesidePeer();
                case SHAPES -> simulation.printShapes();
                case THREADS -> new CommandSpeed(seconds).printThreads();
                case THRESHOLDS -> new ReleaseSpeed(earlier, seconds).printThresholds();
                case FLOOR -> new ReleaseSpeed(earlier, seconds).printFloor(seeds);
                case GROWTH -> Growth.print();
                case FMA -> new CommandSpeed(seconds).printWithoutFma();
            }
        }
        return 0;
    }
}
