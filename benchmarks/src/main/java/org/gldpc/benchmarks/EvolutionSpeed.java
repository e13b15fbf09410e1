package org.gldpc.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.channel.Channel;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Row;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.evolution.internal.Run;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.Format;
import org.gldpc.format.ReadOptions;
import org.gldpc.lifting.Lifter;
import org.jspecify.annotations.Nullable;

/** Flooding min-sum evolution at Es/N0 -2 dB, beside and-kirill/gldpc_de on its own sample matrix. */
record EvolutionSpeed(@Nullable Path peer, double seconds) {
    private static final int ITERATIONS = 20;
    private static final double ES_N0_DB = -2;
    private static final DecoderSettings DECODER =
            DecoderSettings.nlms(ITERATIONS).withSchedule(Schedule.FLOODING);
    /** What a search for a target of 1e-9 drops. */
    private static final float SEARCH_FLOOR = 1e-14f;

    void print() {
        Code code = peer == null
                ? Catalog.get("cw:5760,2880").protograph()
                : CodeFiles.read(
                                peer.resolve("sample_pcm.txt"),
                                new ReadOptions(Format.MATRIX, Check.CW, 0, "H"),
                                note -> {})
                        .toBuilder()
                        .punctured(List.of(0, 1))
                        .build();
        double theirs = peer == null
                ? Double.NaN
                : Double.parseDouble(
                        Programs.output(List.of("python3", Programs.script("time_gldpc_de.py"), peer.toString()))
                                .strip());
        Programs.print(
                "\n| evolution of %s | ms an iteration | times gldpc_de |\n|---|---|---|\n| gldpc_de, 801 bins | %.1f | 1 |",
                code, 1e3 * theirs);
        for (Grid grid : List.of(Grid.REFERENCE, Grid.SEARCH)) {
            double ours = time(code, grid, ITERATIONS, ES_N0_DB) / ITERATIONS;
            Programs.print("| gldpc, %d bins | %.3f | %.0f |", grid.bins(), 1e3 * ours, theirs / ours);
        }
        Code one = Catalog.get("cw:6000,5280").protograph();

        // Below the threshold, where the densities stay wide.
        List<Supplier<Double>> rivals = new ArrayList<>(
                List.of(() -> time(one, Grid.SEARCH, ITERATIONS, 2), () -> time(one, Grid.SEARCH, 10 * ITERATIONS, 2)));
        Stream.of(10, 20)
                .map(factor -> expanded(Lifter.lift(one, factor, 1)))
                .forEach(large -> rivals.add(() -> time(large, Grid.SEARCH, ITERATIONS, 2)));
        List<Double> best = Turns.bestOf(rivals, taken -> -taken);
        Programs.print(
                "\n| growth, from cw:6000,5280 on 127 bins | times as long |\n|---|---|\n| 10 times the iterations | %.1f |\n| 10 times the edges | %.1f |\n| 20 times the edges | %.1f |",
                best.get(1) / best.get(0), best.get(2) / best.get(0), best.get(3) / best.get(0));
    }

    /** The lifted graph as a protograph. */
    private static Code expanded(Code code) {
        int lifting = code.lifting();
        List<Row> rows = code.rows().stream()
                .flatMap(row -> IntStream.range(0, lifting)
                        .mapToObj(check -> Row.cw(
                                IntStream.range(0, row.degree())
                                        .map(edge -> row.column(edge) * lifting + (check + row.shift(edge)) % lifting)
                                        .toArray(),
                                row.groups())))
                .toList();
        return Code.builder(code.bits(), rows)
                .punctured(IntStream.range(0, code.bits())
                        .filter(bit -> code.punctured().contains(bit / lifting))
                        .boxed()
                        .toList())
                .build();
    }

    /** The best of many runs, start and final errors included. */
    private double time(Code code, Grid grid, int iterations, double esN0Db) {
        Evolver evolver = new Evolver(
                grid, DECODER.plan(), Channel.BPSK, grid.equals(Grid.SEARCH) ? SEARCH_FLOOR : Evolver.EXACT_FLOOR);
        return Programs.fastest(2 * Math.max(1, seconds), () -> {
            Run run = evolver.start(code, esN0Db);
            for (int iteration = 0; iteration < iterations; iteration++) {
                run.iterate();
            }
            run.columnErrors();
        });
    }
}
