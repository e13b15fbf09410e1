package org.gldpc.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.catalog.internal.Members;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.InvalidInputException;
import org.gldpc.design.internal.Baselines;
import org.gldpc.design.internal.SurveyGrid;
import org.gldpc.family.Family;
import org.gldpc.family.FamilyDecoder;
import org.gldpc.family.FamilyRange;
import org.gldpc.family.internal.LiftingSizes;
import org.gldpc.parallel.Workers;
import org.gldpc.search.internal.FinalistDecoder;
import org.gldpc.simulation.Comparison;
import org.gldpc.simulation.internal.Journal;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline of {@link Designer} for a spec that lists several lengths: search, lifting, a race of the members at those
 * lengths, any tuning, and a fresh measurement. It repeats, stops and resumes in the same way.
 *
 * <pre>{@code
 * DesignSpec spec = DesignSpec.parse("{n: [1200, 1500, 2000], k: 1000, search: {minutes: 6}}", Map.of());
 * Code member = new FamilyDesigner(spec, workers, null).run(new DesignListener() {}).family().member(1300, 1000);
 * }</pre>
 */
public final class FamilyDesigner {
    private final Spec spec;
    private final FamilySpec nested;
    private final Journal workers;
    private final @Nullable Path counts;
    private final IslandSearch search;
    private @Nullable Family winner;

    /** With a checkpoint, it saves its search to that file every few seconds, and goes on from the file if it exists. */
    public FamilyDesigner(DesignSpec spec, Workers workers, @Nullable Path checkpoint) {
        FamilySpec family = spec.resolved.family();
        if (family == null) {
            throw new InvalidInputException(
                    "this spec has one length, so it designs a single code; give it to a Designer, or list several lengths");
        }
        this.spec = spec.resolved;
        nested = family;
        counts = checkpoint == null ? null : CheckpointFile.countsBeside(checkpoint);
        this.workers = new Journal(workers, counts);
        search = new IslandSearch(this.spec, workers, checkpoint);
    }

    /** Runs the whole pipeline. */
    public FamilyDesign run(DesignListener listener) {
        return CheckpointFile.whileCounting(workers, counts, () -> searchAndVerify(listener));
    }

    private FamilyDesign searchAndVerify(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the finalists");
        FamilyRange oneK = new FamilyRange(
                spec.k(), spec.k(), nested.range().lowest(), nested.range().highest());
        Race.Outcome<FamilyFinalist> outcome = new Race<FamilyFinalist>(spec, workers, listener)
                .run(FamilyFinalist.pick(
                                spec,
                                state,
                                spec.race().finalists(),
                                spec.race().liftings())
                        .stream()
                        .map(finalist -> {
                            Family family = finalist.lifted(spec.name(), oneK, workers);
                            return new Race.Entrant<>(
                                    finalist.label(),
                                    finalist,
                                    nested.lengths().stream()
                                            .map(n -> withFittedDecoder(family.member(n, spec.k())))
                                            .toList());
                        })
                        .toList());
        listener.working("lifting the winner");
        Family lifted = liftWinner(outcome.winner(), listener);
        winner = withDecoders(lifted, this::withFittedDecoder);
        Verification verification = new Verification(spec, workers, listener);
        Family family = withDecoders(lifted, member -> verification.tuned(withFittedDecoder(member), untuned(), 0));
        winner = family;
        List<List<Code>> anchors = new ArrayList<>();
        List<FamilySurvey> surveys = survey(family, verification, anchors);
        return finish(state, family, surveys, outcome.table(), anchors, listener);
    }

    /** Searches, and lifts the best family once, without any simulation. */
    public FamilyDesign runUnverified(DesignListener listener) {
        SearchState state = search.run(listener::searched);
        listener.working("lifting the best family");
        Family family = withDecoders(
                liftWinner(FamilyFinalist.pick(spec, state, 1, 1).get(0), listener), this::withFittedDecoder);
        return finish(
                state,
                family,
                List.of(),
                List.of(),
                nested.lengths().stream()
                        .map(n -> List.of(family.member(n, spec.k())))
                        .toList(),
                listener);
    }

    /** The winner of the race if that is over, else the best family lifted once; empty before the first generation. */
    public Optional<Family> bestSoFar() {
        // In this process, so that it works when a cluster is gone.
        try (Workers here = Workers.threads(1)) {
            return Optional.ofNullable(winner)
                    .or(() -> Optional.ofNullable(search.state()).map(state -> liftBest(state, here)));
        }
    }

    private Family liftWinner(FamilyFinalist finalist, DesignListener listener) {
        Spec.Floor goal = spec.floor();
        FloorCare care = new FloorCare(spec, workers, listener);
        return goal == null
                ? finalist.lifted(spec.name(), nested.range(), workers)
                : finalist.lifted(spec.name(), nested.range(), core -> care.deepenCore(core, goal));
    }

    private Family liftBest(SearchState state, Workers on) {
        return withDecoders(
                FamilyFinalist.pick(spec, state, 1, 1).get(0).lifted(spec.name(), nested.range(), on),
                this::withFittedDecoder);
    }

    private DecoderPlan untuned() {
        return spec.plan(spec.decoders().get(0));
    }

    private Code withFittedDecoder(Code member) {
        return spec.tuned() == null
                ? member
                : member.withDecoder(FinalistDecoder.ofMember(member, untuned(), spec.channel()));
    }

    /** In a tuned design, a decoder for each listed length, and for the member with the most rows. */
    private Family withDecoders(Family family, UnaryOperator<Code> tuning) {
        if (spec.tuned() == null) {
            return family;
        }
        FamilyRange range = family.range();
        LiftingSizes sizes = LiftingSizes.of(family);
        int fullest = IntStream.rangeClosed(range.leastK(), range.mostK())
                .boxed()
                .max(Comparator.comparingInt(k -> family.graph().rowsOf(range.mostN(k), k, sizes.forK(k))))
                .orElseThrow();
        Map<Integer, Code> byRows = new TreeMap<>();
        Stream.concat(
                        Stream.of(family.member(
                                SurveyGrid.filling(range.mostN(fullest), fullest, range, spec.channel()), fullest)),
                        nested.lengths().stream().map(n -> family.member(n, spec.k())))
                .forEach(member -> byRows.put(member.rows().size(), member));
        return family.withDecoders(byRows.values().stream()
                .map(member -> FamilyDecoder.of(
                        family.graph(),
                        member.rows().size(),
                        untuned().passes().size(),
                        tuning.apply(member).decoder().orElseThrow()))
                .toList());
    }

    /** It adds the members of the listed lengths to the anchors, each with the forms of its baseline. */
    private List<FamilySurvey> survey(Family family, Verification verification, List<List<Code>> anchors) {
        List<List<FamilySurvey.Cell>> surveys = Stream.<List<FamilySurvey.Cell>>generate(ArrayList::new)
                .limit(spec.decoders().size())
                .toList();
        Members baseline = nested.baseline();
        for (SurveyGrid.Size size : new SurveyGrid(nested.surveyedKs(family), nested.surveyedRates())
                .sizes(family.range(), spec.channel())) {
            List<Code> codes = verification.withBaselines(
                    family.member(size.n(), size.k()),
                    baseline == null ? null : baseline.member(size.n(), size.k()),
                    code -> Baselines.ofMember(code, verification.fewestIterations(), spec.channel(), workers));
            if (size.k() == spec.k() && nested.lengths().contains(size.n())) {
                anchors.add(codes);
            }
            List<Comparison> comparisons = verification.compare(codes);
            for (int i = 0; i < surveys.size(); i++) {
                surveys.get(i)
                        .add(new FamilySurvey.Cell(
                                size.n(), size.k(), size.rate().toString(), comparisons.get(i)));
            }
        }
        return surveys.stream()
                .map(cells -> new FamilySurvey(List.copyOf(cells)))
                .toList();
    }

    private FamilyDesign finish(
            SearchState state,
            Family family,
            List<FamilySurvey> surveys,
            List<Design.Contender> race,
            List<List<Code>> anchors,
            DesignListener listener) {
        return new FamilyDesign(
                family,
                state.generation(),
                state.evaluations(),
                surveys,
                race,
                state.history(),
                new FloorCare(spec, workers, listener).measureMembers(anchors, !surveys.isEmpty()));
    }
}
