package org.gldpc.design;

import org.gldpc.simulation.ErrorRate;
import java.util.stream.IntStream;
import org.gldpc.simulation.internal.Measurement;
import org.gldpc.simulation.internal.Measurements;
import org.gldpc.simulation.internal.Point;
import org.gldpc.simulation.internal.Setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.Seeds;
import org.gldpc.design.internal.Baselines;
import org.gldpc.evolution.DensityEvolution;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.Threshold;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Comparison;
import org.gldpc.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline: search, finalists, lifting, a race by simulation, and a fresh measurement of the winner.
 *
 * <p>The same spec, seed and number of generations give the same code on one machine, on any workers, interrupted or
 * not. Interrupting the calling thread ends a run with a {@link CancellationException}; {@link #bestSoFar} then still works.
 */
public final class Designer {
    private static final double REPORTED_TARGET = 1e-6;
    private static final int MOST_ERRORS_OF_RATES = 100;

    private final Spec spec;
    private final Workers workers;
    private final IslandSearch search;
    private @Nullable Code winner;

    /** A design that keeps no checkpoint. */
    public Designer(DesignSpec spec, Workers workers) {
        this(spec, workers, null);
    }

    /** A design that saves its search to a file every few seconds, and goes on from that file if it exists. */
    public Designer(DesignSpec spec, Workers workers, @Nullable Path checkpoint) {
        this.spec = spec.resolved;
        this.workers = workers;
        search = new IslandSearch(this.spec, workers, checkpoint);
    }

    /** The spec that a checkpoint was made under. */
    public static DesignSpec specOf(Path checkpoint) {
        return DesignSpec.parse(SearchState.read(checkpoint).spec().toString(), Map.of());
    }

    /** Runs the whole pipeline. */
    public Design run(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the finalists");
        List<Finalists.Entrant> finalists =
                Finalists.pick(spec, state, spec.race().finalists(), workers);
        List<Finalists.Entrant> entrants = Finalists.lift(
                spec,
                finalists.subList(0, Math.min(finalists.size(), spec.race().finalists())),
                spec.race().liftings(),
                workers);
        Race.Outcome outcome = entrants.isEmpty()
                ? new Race.Outcome(liftBest(state), List.of())
                : new Race(spec, workers, listener).run(entrants);
        winner = outcome.winner();
        List<Code> codes = withBaselines(outcome.winner(), listener);
        List<Comparison> comparisons = compare(codes, listener);
        return finish(
                state,
                outcome.winner(),
                comparisons,
                ratesAtCrossing(codes, comparisons.get(0), listener),
                outcome.table(),
                listener);
    }

    /** Searches, and lifts the best protograph once, without any simulation. */
    public Design runUnverified(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the best protograph");
        return finish(state, liftBest(state), List.of(), List.of(), List.of(), listener);
    }

    /** The winner of the race if that is over, else the best protograph lifted once; empty before the first generation. */
    public Optional<Code> bestSoFar() {
        return Optional.ofNullable(winner)
                .or(() -> Optional.ofNullable(search.state()).map(this::liftBest));
    }

    /** In this process, so that it works when a cluster is gone. */
    private Code liftBest(SearchState state) {
        try (Workers here = Workers.threads(1)) {
            return Finalists.pick(spec, state, spec.search().islands(), here).stream()
                    .map(finalist -> Finalists.lift(spec, List.of(finalist), 1, here))
                    .flatMap(List::stream)
                    .findFirst()
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    "no finalist could be lifted with an invertible parity part; try another seed or lifting size"))
                    .code();
        }
    }

    private List<Code> withBaselines(Code code, DesignListener listener) {
        List<Code> codes = new ArrayList<>(List.of(code));
        Code baseline = spec.baseline();
        if (baseline != null) {
            listener.working("ordering the baseline's rows");
            codes.addAll(Baselines.of(
                    baseline,
                    Collections.min(spec.decoders(), Comparator.comparingInt(DecoderSettings::iterations)),
                    workers));
        }
        return codes;
    }

    private List<Design.Rate> ratesAtCrossing(List<Code> codes, Comparison comparison, DesignListener listener) {
        Double ebN0Db = comparison.codes().get(0).ebN0Db();
        if (ebN0Db == null) {
            return List.of();
        }
        listener.working("error rates at one SNR");
        long errors = Math.min(spec.errors(), MOST_ERRORS_OF_RATES);
        List<List<ErrorRate>> points = Measurements.run(codes.stream()
                .map(code -> new Measurement(new Setup(code, comparison.decoder(), Seeds.derive(spec.search().seed(), -6)),
                     new Point(Snr.esN0Db(ebN0Db, code.rate()), errors, Math.round(errors / spec.bler())))).toList(), workers, (index, point) -> {});
        return IntStream.range(0, codes.size()).mapToObj(i -> new Design.Rate(codes.get(i).name(), points.get(i).get(0))).toList();
    }

    private List<Comparison> compare(List<Code> codes, DesignListener listener) {
        return spec.decoders().stream()
                .map(decoder -> Comparison.of(
                        codes,
                        decoder,
                        spec.bler(),
                        spec.errors(),
                        Seeds.derive(spec.search().seed(), -5, decoder.iterations()),
                        workers,
                        (simulated, point) -> listener.working(String.format(
                                Locale.ROOT,
                                "%s of %s at %.2f dB: %d errors",
                                decoder,
                                simulated.name(),
                                point.esN0Db(),
                                point.frameErrors()))))
                .toList();
    }

    private Design finish(
            SearchState state,
            Code code,
            List<Comparison> comparisons,
            List<Design.Rate> rates,
            List<Design.Contender> race,
            DesignListener listener) {
        listener.working("thresholds on the reference grid");
        List<Threshold> thresholds = new ArrayList<>();
        for (DecoderSettings decoder : spec.decoders()) {
            try {
                thresholds.add(DensityEvolution.threshold(code, decoder, REPORTED_TARGET, Grid.REFERENCE));
            } catch (InvalidInputException none) {
                listener.working(String.valueOf(none.getMessage()));
            }
        }
        return new Design(
                code,
                state.generation(),
                state.evaluations(),
                List.copyOf(thresholds),
                comparisons,
                rates,
                race,
                state.history());
    }
}
