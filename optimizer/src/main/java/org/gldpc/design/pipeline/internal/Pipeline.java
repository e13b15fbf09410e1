package org.gldpc.design.pipeline.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Encoding;
import org.gldpc.design.Depth;
import org.gldpc.design.Design;
import org.gldpc.design.DesignListener;
import org.gldpc.design.internal.Labels;
import org.gldpc.design.internal.SurveyGrid;
import org.gldpc.design.islands.internal.IslandSearch;
import org.gldpc.design.islands.internal.SearchState;
import org.gldpc.design.spec.internal.FamilySpec;
import org.gldpc.design.spec.internal.Spec;
import org.gldpc.design.spec.internal.Structure;
import org.gldpc.evolution.Threshold;
import org.gldpc.family.Family;
import org.gldpc.format.internal.AtomicFiles;
import org.gldpc.input.internal.Names;
import org.gldpc.parallel.Workers;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;
import org.gldpc.simulation.Comparison;
import org.gldpc.simulation.internal.Journal;
import org.gldpc.simulation.internal.Simulator;
import org.jspecify.annotations.Nullable;

/** The one way from a spec to a code or a family: search, lift, race, tune, lower the floor, measure. */
public final class Pipeline<T extends Serializable> {
    /** Ranking an island takes up to a second, and someone who stops a run waits for it. */
    private static final int MOST_ISLANDS_AT_A_STOP = 8;

    /** So many of the race's best may be held against a floor that is estimated. */
    private static final int MOST_CONTENDERS = 3;

    private final Spec spec;
    private final Product<T> product;
    private final Workers workers;
    private final Simulator simulator;

    /** The counts of the race and of the final measurement, while they run. */
    private final @Nullable Path counts;

    private final IslandSearch search;
    private @Nullable Entry<T> winner;

    /** A lifted finalist. Unless it is whole, only the race can use it. */
    private record Entry<T>(String label, Finalists.Finalist finalist, int way, T lifted, boolean isWhole) {
        Entry<T> with(T changed) {
            return new Entry<>(label, finalist, way, changed, true);
        }
    }

    /** The comparisons of one size, one for each decoder. */
    public record Measured(SurveyGrid.Size size, List<Comparison> comparisons, List<Design.Rate> rates) {}

    /** What a run has made. An unverified one has no race and no measurements. */
    public record Outcome<T>(
            T product,
            Code protograph,
            SearchState search,
            List<Design.Contender> race,
            List<Measured> measured,
            List<Threshold> thresholds,
            List<Depth> depths) {}

    private Pipeline(Spec spec, Product<T> product, Workers workers, @Nullable Path checkpoint) {
        this.spec = spec;
        this.product = product;
        counts = checkpoint == null ? null : checkpoint.resolveSibling(checkpoint.getFileName() + ".counts");
        this.workers = workers;
        simulator = new Simulator(workers, new Journal(counts));
        search = new IslandSearch(spec, workers, checkpoint);
    }

    public static Pipeline<Code> ofCode(Spec spec, Workers workers, @Nullable Path checkpoint) {
        return new Pipeline<>(spec, new CodeProduct(spec), workers, checkpoint);
    }

    public static Pipeline<Family> ofFamily(Spec spec, FamilySpec family, Workers workers, @Nullable Path checkpoint) {
        return new Pipeline<>(spec, new FamilyProduct(spec, family), workers, checkpoint);
    }

    /** The counts are saved if the work is stopped, and deleted once it is done. */
    public Outcome<T> run(DesignListener listener) {
        Outcome<T> outcome;
        Journal journal = simulator.journal();
        try (journal) {
            outcome = searchAndVerify(listener);
        }
        if (counts != null) {
            AtomicFiles.delete(counts);
        }
        return outcome;
    }

    /** Searches, and lifts the best candidate once, without any simulation. A floor that was asked for by number is lowered too. */
    public Outcome<T> runUnverified(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the best candidate");
        Entry<T> best = liftBest(state, spec.search().islands(), workers);
        winner = best;
        Spec.Floor goal = spec.floor();
        FloorStage floor = new FloorStage(spec, workers, listener);
        Entry<T> chosen = goal != null && goal.isEstimated() ? best.with(product.deepened(best.lifted, floor)) : best;
        List<List<Code>> listed = product.listedSizes().stream()
                .map(size -> Stream.concat(
                                Stream.of(product.member(chosen.lifted, size)),
                                Stream.ofNullable(product.baseline(size)))
                        .toList())
                .toList();
        return outcome(
                chosen,
                state,
                List.of(),
                List.of(),
                floor.measure(listed, false),
                new Verification(spec, simulator, listener));
    }

    /** The winner of the race if that is over, else the best candidate lifted once; empty before the first generation. */
    public Optional<T> bestSoFar() {
        // In this process, so that it works when a cluster is gone.
        try (Workers here = Workers.threads(1)) {
            return Optional.ofNullable(winner)
                    .map(entry -> whole(entry, here))
                    .or(() -> Optional.ofNullable(search.state())
                            .map(state ->
                                    liftBest(state, Math.min(spec.search().islands(), MOST_ISLANDS_AT_A_STOP), here)))
                    .map(Entry::lifted);
        }
    }

    private Outcome<T> searchAndVerify(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the finalists");
        Optional<T> start = product.start();
        List<Entry<T>> entries = Stream.concat(start.flatMap(this::asEntry).stream(), liftFinalists(state).stream())
                .toList();
        Race.Outcome<Entry<T>> race = new Race<Entry<T>>(spec, simulator, listener)
                .run(entries.stream()
                        .map(entry -> new Race.Entrant<>(
                                entry.label,
                                entry,
                                product.listedSizes().stream()
                                        .map(size -> product.member(entry.lifted, size))
                                        .toList(),
                                entry.label.equals(Labels.START)))
                        .toList());
        winner = race.winner();
        Verification verification = new Verification(spec, simulator, listener);
        FloorStage floor = new FloorStage(spec, workers, listener);
        Entry<T> chosen = choose(race.ranking(), verification, floor);
        winner = chosen;

        List<Measured> measured = new ArrayList<>();
        for (SurveyGrid.Size cell : product.measuredSizes(chosen.lifted)) {
            Size size = new Size(cell.n(), cell.k());
            List<Code> codes = new ArrayList<>(withBaseline(chosen.lifted, size, verification));
            start.map(given -> product.member(given, size))
                    .filter(given -> !given.equals(product.baseline(size)))
                    .ifPresent(given -> codes.add(
                            1,
                            given.toBuilder()
                                    .name(Names.withSuffix(
                                            given.name(), given.name().isEmpty() ? Labels.START : ", " + Labels.START))
                                    .build()));
            List<Comparison> comparisons = verification.compare(codes);
            measured.add(new Measured(
                    cell,
                    comparisons,
                    spec.family() == null ? verification.ratesAtCrossing(codes, comparisons.get(0)) : List.of()));
        }
        List<Depth> depths = floor.measure(
                product.listedSizes().stream()
                        .map(size -> withBaseline(chosen.lifted, size, verification))
                        .toList(),
                true);
        return outcome(chosen, state, race.table(), measured, depths, verification);
    }

    private List<Code> withBaseline(T lifted, Size size, Verification verification) {
        Code member = product.member(lifted, size);
        return Stream.concat(Stream.of(member), verification.formsOf(product.baseline(size), member).stream())
                .toList();
    }

    private Outcome<T> outcome(
            Entry<T> chosen,
            SearchState state,
            List<Design.Contender> race,
            List<Measured> measured,
            List<Depth> depths,
            Verification verification) {
        return new Outcome<>(
                chosen.lifted,
                chosen.finalist.space().protograph(chosen.finalist.candidate()),
                state,
                race,
                measured,
                spec.family() == null
                        ? verification.thresholds(product.member(
                                chosen.lifted, product.listedSizes().get(0)))
                        : List.of(),
                depths);
    }

    /**
     * The race's winner, tuned and with its floor lowered. With a number for the floor, it is the first of the ranking
     * whose weakest member then reaches that BLER before the fair baseline does, or else the one that comes nearest.
     */
    private Entry<T> choose(List<Entry<T>> ranking, Verification verification, FloorStage floor) {
        Spec.Floor goal = spec.floor();
        Size weakest = product.listedSizes().get(0);
        Entry<T> best = ranking.get(0);
        double ebN0Db = Double.NaN;
        double lowest = Double.MAX_VALUE;
        for (int place = 0;
                place < Math.min(ranking.size(), MOST_CONTENDERS) && (goal == null || lowest > goal.bler());
                place++) {
            Entry<T> whole = whole(ranking.get(place), workers);
            Entry<T> tuned =
                    spec.tuned() == null ? whole : whole.with(product.tuned(whole.lifted, verification::tuned));
            winner = place == 0 ? tuned : winner;
            Entry<T> deepened = tuned.with(product.deepened(tuned.lifted, floor));
            if (goal == null || !goal.isEstimated()) {
                return deepened;
            }
            if (place == 0) {
                List<Code> codes = withBaseline(tuned.lifted, weakest, verification);
                ebN0Db = floor.ebN0DbOfTheFloor(codes.subList(codes.size() > 1 ? 1 : 0, codes.size()), goal);
            }
            // The lifter goes by a model, so the code that it started from stays in the running.
            for (Entry<T> contender :
                    deepened.lifted.equals(tuned.lifted) ? List.of(tuned) : List.of(deepened, tuned)) {
                double bler = floor.blerAt(product.member(contender.lifted, weakest), ebN0Db, goal, place);
                best = bler < lowest ? contender : best;
                lowest = Math.min(lowest, bler);
            }
        }
        return best;
    }

    /** A start may win if it keeps the limits, the structure and the floor, and if any decoder of its own keeps the spec's bits and work. */
    private Optional<Entry<T>> asEntry(T start) {
        Space space = search.problems().get(0).spaces().get(0);
        int iterations = spec.decoders().stream()
                .mapToInt(DecoderSettings::iterations)
                .min()
                .orElseThrow();
        Predicate<Code> keepsTheSpec = member -> spec.unit().ofSweep(member) <= spec.maxCost()
                && spec.allows(Encoding.kindOf(member))
                && member.decoder().stream()
                        .allMatch(own -> spec.unit().of(member, own)
                                        <= iterations * spec.unit().ofSweep(member)
                                && String.valueOf(own.bits()).equals(String.valueOf(spec.bits())));
        return spec.startCandidate()
                .filter(candidate -> space.admits(candidate)
                        && (spec.structure().keep() == Structure.Keep.GRAPH
                                || search.problems().get(0).objective().keepsFloors(space, candidate))
                        && product.listedSizes().stream()
                                .map(size -> product.member(start, size))
                                .allMatch(keepsTheSpec))
                .map(candidate -> new Entry<>(
                        Labels.START,
                        new Finalists.Finalist(Labels.START, space, candidate),
                        0,
                        product.named(start),
                        true));
    }

    private List<Entry<T>> liftFinalists(SearchState state) {
        int count = spec.race().finalists();
        List<Finalists.Finalist> finalists =
                Finalists.pick(spec, search.problems(), state, spec.search().islands(), count, workers);
        List<Entry<T>> entries = lift(
                finalists.subList(0, Math.min(count, finalists.size())),
                spec.race().liftings(),
                spec.family() == null,
                workers);
        return entries.isEmpty() ? List.of(firstSound(finalists, workers)) : entries;
    }

    private Entry<T> liftBest(SearchState state, int islands, Workers on) {
        return firstSound(Finalists.pick(spec, search.problems(), state, islands, 1, on), on);
    }

    private Entry<T> firstSound(List<Finalists.Finalist> finalists, Workers on) {
        for (Finalists.Finalist finalist : finalists) {
            List<Entry<T>> lifted = lift(List.of(finalist), 1, true, on);
            if (!lifted.isEmpty()) {
                return lifted.get(0);
            }
        }
        throw new InvalidInputException(
                "no finalist has a lifting that can be encoded and that decodes without noise; search for longer, or with fewer punctured columns");
    }

    private Entry<T> whole(Entry<T> entry, Workers on) {
        return entry.isWhole
                ? entry
                : on.run(List.of(product.lifting(entry.finalist, entry.way, true))).get(0).stream()
                        .findFirst()
                        .map(entry::with)
                        .orElseGet(() -> liftBest(
                                Objects.requireNonNull(search.state()),
                                spec.search().islands(),
                                on));
    }

    /** A lifting that is not sound is left out. */
    private List<Entry<T>> lift(List<Finalists.Finalist> finalists, int ways, boolean whole, Workers on) {
        List<ArrayList<T>> lifted = on.run(IntStream.range(0, finalists.size() * ways)
                .mapToObj(i -> product.lifting(finalists.get(i / ways), i % ways, whole))
                .toList());
        return IntStream.range(0, lifted.size())
                .boxed()
                .flatMap(i -> lifted.get(i).stream()
                        .map(one -> new Entry<>(
                                finalists.get(i / ways).label() + ", lifting " + (i % ways + 1),
                                finalists.get(i / ways),
                                i % ways,
                                one,
                                whole)))
                .toList();
    }
}
