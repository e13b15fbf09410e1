package org.gldpc.design.pipeline.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.design.internal.SurveyGrid;
import org.gldpc.design.spec.internal.FamilySpec;
import org.gldpc.design.spec.internal.Spec;
import org.gldpc.family.Family;
import org.gldpc.family.FamilyDecoder;
import org.gldpc.family.FamilyRange;
import org.gldpc.family.NestedGraph;
import org.gldpc.family.internal.LiftingSizes;
import org.gldpc.lifting.internal.FamilyLifter;
import org.gldpc.parallel.Workers;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;
import org.jspecify.annotations.Nullable;

/** A family. */
record FamilyProduct(Spec spec, FamilySpec nested) implements Product<Family> {
    @Override
    public Workers.Task<ArrayList<Family>> lifting(Finalists.Finalist finalist, int way, boolean whole) {
        FamilyRange range = nested.range();
        return new Lifting(
                finalist,
                spec.name(),
                whole ? range : new FamilyRange(spec.k(), spec.k(), range.lowest(), range.highest()),
                listedSizes(),
                Lifters.of(spec, way));
    }

    private record Lifting(
            Finalists.Finalist finalist, String name, FamilyRange range, List<Size> listed, Lifters lifters)
            implements Workers.Task<ArrayList<Family>> {
        @Override
        public ArrayList<Family> run() {
            return Soundness.of(
                    this::lifted,
                    family -> family.member(listed.get(0).n(), listed.get(0).k()),
                    lifters.untuned());
        }

        private Optional<Family> lifted() {
            Space space = finalist.space();
            Candidate candidate = finalist.candidate();
            NestedGraph graph = new NestedGraph(
                    space.informationColumns(),
                    candidate.punctured(),
                    space.coreRows(),
                    space.protograph(candidate).rows(),
                    candidate.order().toList());
            LiftingSizes sizes = Objects.requireNonNull(space.nesting()).liftings();
            List<Optional<Family.Lifting>> liftings = sizes.sizes().stream()
                    .filter(size -> size >= sizes.forK(range.leastK()) && size <= sizes.forK(range.mostK()))
                    .map(size -> FamilyLifter.lift(
                            graph, size, space.keptShifts(candidate), lifters.style(), lifters.random(size)))
                    .toList();
            return Optional.of(liftings)
                    .filter(all -> all.stream().allMatch(Optional::isPresent))
                    .map(all -> new Family(
                            name,
                            graph,
                            range,
                            all.stream().flatMap(Optional::stream).toList(),
                            List.of()))
                    .map(family -> candidate.visits().isEmpty()
                            ? family
                            : withDecoders(
                                    family,
                                    listed,
                                    lifters,
                                    member -> lifters.withFittedDecoder(member, visitsOf(member, graph), false)));
        }

        /** Those of a searched member with as many rows, as this member numbers its rows; else its plain order. */
        private Order visitsOf(Code member, NestedGraph graph) {
            int rows = member.rows().size();
            List<Size> searched = finalist.space().freedom().tunedMembers();
            return IntStream.range(0, searched.size())
                    .filter(index -> finalist.space().rowsOf(searched.get(index)) == rows)
                    .mapToObj(index -> Order.of(finalist.candidate().visits().get(index).toList().stream()
                            .map(graph.orderOf(rows)::indexOf)
                            .toList()))
                    .findFirst()
                    .orElseGet(
                            () -> Order.plain(rows, lifters.untuned().passes().size()));
        }
    }

    /** A decoder for each listed length, and for the member with the most rows. */
    private static Family withDecoders(Family family, List<Size> listed, Lifters lifters, UnaryOperator<Code> tuning) {
        FamilyRange range = family.range();
        LiftingSizes sizes = LiftingSizes.of(family);
        int fullest = IntStream.rangeClosed(range.leastK(), range.mostK())
                .boxed()
                .max(Comparator.comparingInt(k -> family.graph().rowsOf(range.mostN(k), k, sizes.forK(k))))
                .orElseThrow();
        Map<Integer, Code> byRows = new TreeMap<>();
        Stream.concat(
                        Stream.of(new Size(
                                SurveyGrid.filling(range.mostN(fullest), fullest, range, lifters.channel()), fullest)),
                        listed.stream())
                .map(size -> family.member(size.n(), size.k()))
                .forEach(member -> byRows.put(member.rows().size(), member));
        int rows = family.graph().rows().size();
        int most = Collections.max(byRows.keySet());
        return family.withDecoders(byRows.values().stream()
                .map(member -> FamilyDecoder.of(
                        family.graph(),
                        member.rows().size(),
                        lifters.untuned().passes().size(),
                        tuning.apply(member).decoder().orElseThrow()))
                .map(decoder -> decoder.rows() == most
                        ? new FamilyDecoder(rows, decoder.iterations(), decoder.plan())
                        : decoder)
                .toList());
    }

    @Override
    public Optional<Family> start() {
        FamilyRange range = nested.range();
        return Optional.ofNullable(nested.start())
                .filter(start -> IntStream.of(range.leastK(), spec.k(), range.mostK())
                        .allMatch(k -> start.range().holds(range.leastN(k), k)
                                && start.range().holds(range.mostN(k), k)));
    }

    @Override
    public Family named(Family family) {
        return new Family(spec.name(), family.graph(), nested.range(), family.liftings(), family.decoders());
    }

    @Override
    public List<Size> listedSizes() {
        return nested.lengths().stream().map(n -> new Size(n, spec.k())).toList();
    }

    @Override
    public List<SurveyGrid.Size> measuredSizes(Family family) {
        return new SurveyGrid(nested.surveyedKs(family), nested.surveyedRates()).sizes(family.range(), spec.channel());
    }

    @Override
    public Code member(Family family, Size size) {
        return family.member(size.n(), size.k());
    }

    @Override
    public @Nullable Code baseline(Size size) {
        return nested.baselineOf(size);
    }

    @Override
    public Family tuned(Family family, UnaryOperator<Code> tuning) {
        return withDecoders(family, listedSizes(), Lifters.of(spec, 0), tuning);
    }

    /** The core is the weakest member, and a part of every other. The extension is lifted anew around the core's new shifts. */
    @Override
    public Family deepened(Family family, FloorStage stage) {
        NestedGraph graph = family.graph();
        Lifters lifters = Lifters.of(spec, 0);
        List<Family.Lifting> liftings = family.liftings().stream()
                .map(lifting -> {
                    Code core = FamilyLifter.coreOf(family.lifted(lifting), lifting.size());
                    Code lowered = stage.lowered(core, true);
                    int[][] kept = lowered.rows().stream().map(Row::shifts).toArray(int[][]::new);
                    return lowered.equals(core)
                            ? lifting
                            : FamilyLifter.lift(
                                            graph,
                                            lifting.size(),
                                            kept,
                                            lifters.style(),
                                            lifters.random(lifting.size()))
                                    .orElse(lifting);
                })
                .toList();
        return new Family(family.name(), graph, family.range(), liftings, family.decoders());
    }
}
