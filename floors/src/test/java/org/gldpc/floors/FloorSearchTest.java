package org.gldpc.floors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.channel.Channel;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Row;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.floors.sampling.internal.Estimate;
import org.gldpc.floors.sampling.internal.Ladder;
import org.gldpc.floors.sampling.internal.Mixture;
import org.gldpc.floors.sampling.internal.Sum;
import org.gldpc.floors.sampling.internal.Target;
import org.gldpc.floors.sets.internal.Circulants;
import org.gldpc.floors.sets.internal.Hazard;
import org.gldpc.floors.sets.internal.NoisyDecoder;
import org.gldpc.floors.sets.internal.SetGrowth;
import org.gldpc.floors.sets.internal.SetStore;
import org.gldpc.floors.sets.internal.TannerGraph;
import org.gldpc.lifting.Lifter;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.ErrorRate;
import org.gldpc.simulation.Simulation;
import org.gldpc.simulation.internal.Setup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloorSearchTest {
    @AutoClose
    private final Workers workers = Workers.threads(2);

    @Test
    void aFloorOfOneInTenBillionIsThatOfTheClosedForm() {
        Floor floor = new FloorSearch(
                        KnownCodes.repetition(),
                        KnownCodes.EXACT_ON_A_TREE,
                        List.of(-3.0, 6.5),
                        1,
                        workers,
                        Simulation.Option.FLOAT)
                .run(0.04, (share, activity) -> {});
        assertThat(floor.points()).extracting(Floor.Point::simulated).containsExactly(true, false);
        for (Floor.Point point : floor.points()) {
            double exact = KnownCodes.blerOfRepetition(point.esN0Db());
            assertThat(point.bler()).isBetween(exact / 1.5, exact * 1.5);
        }
        assertThat(floor.points().get(1).unionBound())
                .isCloseTo(KnownCodes.blerOfRepetition(6.5), withinPercentage(0.01));
        assertThat(floor.words().distance()).isEqualTo(5);
    }

    @Test
    void splittingAloneReachesTheClosedForm() {
        Setup setup = new Setup(
                KnownCodes.repetition(), KnownCodes.EXACT_ON_A_TREE, Channel.BPSK, 0, Simulation.Option.FLOAT);
        ErrorRate first = new Simulation(setup.code(), KnownCodes.EXACT_ON_A_TREE, 1).run(-1, 50, 100_000, workers);
        Target target = new Target(4, new Ladder(setup, 4, first, 1.5));
        // A time of nothing is one batch of frames, so these are the same frames on any machine.
        for (int seed = 0; target.ladder.all().effectiveTerms() < 60; seed++) {
            target.ladder.add(
                    target.ladder.task(target.mixture(), Duration.ZERO, seed).run());
        }
        assertThat(target.ladder.all().mean()).isCloseTo(KnownCodes.blerOfRepetition(4), withinPercentage(35));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 30})
    void aFrameIsWeighedAgainstEveryShiftOfEveryHazard(int lifting) {
        Code code = Lifter.lift(Catalog.get("wimax:576,288"), lifting, 1).toBuilder()
                .punctured(List.of(1))
                .trimmedBits(lifting / 2)
                .repeatedBits(0)
                .build();
        RandomGenerator random = new SplittableRandom(lifting);
        NoisyDecoder decoder =
                NoisyDecoder.of(new Setup(code, DecoderSettings.nlms(2).plan(), Channel.BPSK, 0), random);
        Circulants circulants = decoder.circulants;
        List<Hazard> hazards = Stream.generate(() -> IntStream.concat(
                                IntStream.of(code.bits() - 1),
                                random.ints(0, code.bits() - 1).distinct().limit(3))
                        .toArray())
                .limit(4)
                .flatMap(bits -> circulants.alike(bits).stream()
                        .map(shifts -> new Hazard(bits, shifts, circulants.weightOf(bits, shifts[0]), 0.7)))
                .toList();
        Mixture mixture = Mixture.of(1, hazards, hazard -> hazard.weight() + 1, 1e9, 1);
        Mixture.Sampler sampler = mixture.new Sampler(decoder);
        float[] noise = decoder.batch[0];
        sampler.draw(noise, random);
        double expected = 0;
        for (int i = 0; i < hazards.size(); i++) {
            Hazard hazard = mixture.hazards().get(i);
            for (int shift : hazard.shifts()) {
                double logRatio = Arrays.stream(circulants.shifted(hazard.bits(), shift))
                        .mapToDouble(bit -> (Math.pow(noise[bit], 2)
                                        - Math.pow(
                                                noise[bit]
                                                        + 0.7
                                                                * NoisyDecoder.margin(1)
                                                                * Math.sqrt(circulants.timesSent(bit)),
                                                2))
                                / 2)
                        .sum();
                expected += mixture.odds()[i] / hazard.shifts().length * Math.exp(logRatio);
            }
        }
        assertThat(sampler.ratio(noise)).isCloseTo(expected, within(1e-3 * (1 + expected)));
    }

    /** The counts are those of the literature on this code's floor, as in Karimi and Banihashemi (2012). */
    @Test
    void theBeamFindsEveryPublishedSetOfTannersCode() {
        Code code = KnownCodes.tanner();
        SetStore store = new SetStore(code);
        Arrays.stream(new SetGrowth(code, SetGrowth.rootsOf(code), 6000, 10, store.mostUnsatisfied(), 1).run())
                .forEach(store::addGrown);
        assertThat(store.kinds().stream()
                        .filter(store::isBestOfItsSize)
                        .map(kind -> List.of(kind.size, kind.unsatisfied, (int) kind.count())))
                .contains(List.of(5, 3, 155), List.of(8, 2, 465), List.of(10, 2, 1395));
    }

    @Test
    void aCwCheckCountsAsOneAndFailsUnlessItsGroupsAgree() {
        Code code = Catalog.get("cw:256,64");
        ParityChecks binary = ParityChecks.of(code);
        TannerGraph graph = new TannerGraph(code);
        RandomGenerator random = new SplittableRandom(1);
        for (int size = 1; size < 60; size++) {
            int[] bits = random.ints(0, code.bits()).distinct().limit(size).toArray();
            byte[] word = new byte[code.bits()];
            Arrays.stream(bits).forEach(bit -> word[bit] = 1);
            // Each CW row is two binary rows, one after the other.
            assertThat(graph.unsatisfied(bits))
                    .isEqualTo(IntStream.range(0, binary.checks())
                            .filter(check -> binary.parity(check, word) != 0)
                            .map(check -> check / 32 * 16 + check % 16)
                            .distinct()
                            .count());
        }
    }

    @Test
    void anEstimateThatAFewFramesCarrySaysSo() {
        Sum many = new Sum(10_000, 100, 100);
        assertThat(new Estimate(many, Sum.EMPTY, true).caution(0)).isEmpty();
        assertThat(new Estimate(many, Sum.EMPTY.withZeros(10_000).with(80), false).caution(0))
                .contains("a few frames");
        assertThat(Estimate.ofSplitting(Sum.EMPTY.withZeros(5)).caution(0)).isEqualTo(Estimate.NO_FAILURE);
    }

    @Test
    void setsAloneAreNotTrustedWhereTheWaterfallMayLead() {
        Sum many = new Sum(10_000, 100, 100);
        assertThat(new Estimate(many, Sum.EMPTY, true).caution(0.005)).contains("waterfall");
        assertThat(new Estimate(many, many, true).caution(0.005)).isEmpty();
    }

    @Test
    @Tag("slow")
    void aSearchThatIsStoppedWhileItLearnsCallsItsPointsLowerEstimates() {
        FloorSearch search =
                new FloorSearch(KnownCodes.tanner(), DecoderSettings.nlms(10).plan(), List.of(3.0), 1, workers);
        assertThatThrownBy(() -> search.run(0.05, (share, activity) -> {
                    if (activity.startsWith("learning")) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(search.soFar().points()).singleElement().matches(Floor.Point::lowerEstimate);
        assertThat(search.soFar().simulated()).isNotEmpty();
    }

    /** Plain simulation gave 50 errors in 54,099,968 frames. */
    @Test
    @Tag("slow")
    void tannersFloorIsThatOfALongSimulation() {
        Floor floor = new FloorSearch(
                        KnownCodes.tanner(),
                        DecoderSettings.nlms(20).plan(),
                        List.of(Snr.esN0Db(5.5, 64 / 155.0)),
                        1,
                        workers)
                .run(0.15, (share, activity) -> {});
        assertThat(floor.points().get(0).bler()).isBetween(9.24e-7 / 2, 9.24e-7 * 2);
    }

    @Test
    @Tag("slow")
    void theLifterMendsAPoorLiftingAndRepeatsOnAnyWorkers() {
        List<Row> rows = IntStream.range(0, 3)
                .mapToObj(row -> Row.of(Check.SPC, 0, 1, 2, 3, 4).withShifts(0, row, 2 * row, 3 * row, row / 2))
                .toList();
        Code poor = Code.builder(5, rows).lifting(13).build();
        DecoderPlan plan = DecoderSettings.nlms(10).plan();
        Code better = new FloorLifter(poor, plan, 3, 1, workers).run(1, (share, activity) -> {});
        try (Workers one = Workers.threads(1)) {
            assertThat(new FloorLifter(poor, plan, 3, 1, one).run(1, (share, activity) -> {}))
                    .isEqualTo(better);
        }
        assertThat(better.protograph()).isEqualTo(poor.protograph());
        assertThat(better.k()).isEqualTo(poor.k());
        assertThat(new Simulation(better, plan, 2).run(2, 50, 500_000, workers).blerHigh())
                .isLessThan(new Simulation(poor, plan, 2)
                        .run(2, 50, 500_000, workers)
                        .blerLow());
    }
}
