package org.gldpc.design.pipeline.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.design.internal.SurveyGrid;
import org.gldpc.design.spec.internal.Spec;
import org.gldpc.design.spec.internal.Structure;
import org.gldpc.family.Rate;
import org.gldpc.lifting.Lifter;
import org.gldpc.lifting.internal.ShiftSearch;
import org.gldpc.parallel.Workers;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Freedom;
import org.gldpc.search.space.internal.Mask;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;
import org.jspecify.annotations.Nullable;

/** A single code. */
record CodeProduct(Spec spec) implements Product<Code> {
    @Override
    public Workers.Task<ArrayList<Code>> lifting(Finalists.Finalist finalist, int way, boolean whole) {
        return new Lifting(finalist, spec.name(), new Size(spec.n(), spec.k()), Lifters.of(spec, way));
    }

    private record Lifting(Finalists.Finalist finalist, String name, Size size, Lifters lifters)
            implements Workers.Task<ArrayList<Code>> {
        @Override
        public ArrayList<Code> run() {
            return Soundness.of(() -> lifted().map(this::scheduled), code -> code, lifters.untuned());
        }

        /** A first small lifting splits parallel edges, unless shifts must stay or Z has no factor for it. */
        private Optional<Code> lifted() {
            Code graph = finalist.space().member(finalist.candidate(), size).toBuilder()
                    .name(name)
                    .build();
            int[][] kept = finalist.space().keptShifts(finalist.candidate());
            if (Arrays.stream(kept).flatMapToInt(Arrays::stream).allMatch(shift -> shift < 0)
                    && Lifter.splitsParallelEdges(graph, graph.lifting())) {
                return Optional.of(
                        Lifter.lift(graph, graph.lifting(), lifters.random(0).nextLong()).toBuilder()
                                .fillerBits(graph.fillerBits())
                                .trimmedBits(graph.trimmedBits())
                                .build());
            }
            return new ShiftSearch(graph, graph.lifting(), lifters.style(), lifters.random(0))
                    .keeping(kept)
                    .run();
        }

        /** Each of the candidate's rows has become one or more. */
        private Code scheduled(Code lifted) {
            Candidate candidate = finalist.candidate();
            int copies = lifted.rows().size() / candidate.rows().size();
            UnaryOperator<Order> spread = order -> new Order(Arrays.stream(order.rows())
                    .flatMap(row -> IntStream.range(row * copies, (row + 1) * copies))
                    .toArray());
            return candidate.visits().isEmpty()
                    ? lifted.toBuilder()
                            .rows(spread.apply(candidate.order()).toList().stream()
                                    .map(lifted.rows()::get)
                                    .toList())
                            .build()
                    : lifters.withFittedDecoder(
                            lifted, spread.apply(candidate.visits().get(0)), copies == 1);
        }
    }

    /** One that is no code of this size is lifted as a finalist would be. */
    @Override
    public Optional<Code> start() {
        return Optional.ofNullable(spec.start())
                .flatMap(start -> start.isLifted() && start.n() == spec.n() && start.k() == spec.k()
                        ? Optional.of(start)
                        : spec.startCandidate().flatMap(given -> {
                            Space space = spec.problems().get(0).spaces().get(0);
                            Space plain = new Space(
                                    space.frame(),
                                    given.order(),
                                    space.rows(),
                                    new Mask(
                                            Collections.nCopies(
                                                    space.rows(),
                                                    ".".repeat(space.frame().columns())),
                                            1),
                                    space.degrees(),
                                    space.costs(),
                                    null,
                                    Freedom.ROW_ORDER);
                            return new Lifting(
                                            new Finalists.Finalist("", plain, given),
                                            start.name(),
                                            new Size(spec.n(), spec.k()),
                                            Lifters.of(spec, 0))
                                    .run().stream().findFirst();
                        }));
    }

    @Override
    public Code named(Code code) {
        return code.toBuilder().name(spec.name()).build();
    }

    @Override
    public List<Size> listedSizes() {
        return List.of(new Size(spec.n(), spec.k()));
    }

    @Override
    public List<SurveyGrid.Size> measuredSizes(Code code) {
        return List.of(new SurveyGrid.Size(spec.n(), spec.k(), new Rate(spec.k(), spec.n())));
    }

    @Override
    public Code member(Code code, Size size) {
        return code;
    }

    @Override
    public @Nullable Code baseline(Size size) {
        return spec.baseline();
    }

    @Override
    public Code tuned(Code code, UnaryOperator<Code> tuning) {
        return tuning.apply(code);
    }

    @Override
    public Code deepened(Code code, FloorStage stage) {
        return spec.structure().keep() == Structure.Keep.GRAPH
                ? code
                : stage.lowered(
                        code,
                        spec.structure().parity() == Structure.Parity.DUAL_DIAGONAL
                                || spec.structure().keep() == Structure.Keep.PARITY);
    }
}
