package org.gldpc.floors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.Snr;
import org.gldpc.floors.sampling.internal.Estimate;
import org.gldpc.floors.sampling.internal.Estimator;
import org.gldpc.floors.sampling.internal.Ladder;
import org.gldpc.floors.sampling.internal.Sum;
import org.gldpc.floors.sampling.internal.Target;
import org.gldpc.floors.sets.internal.SetGrowth;
import org.gldpc.floors.sets.internal.SetKind;
import org.gldpc.floors.sets.internal.SetSearch;
import org.gldpc.input.internal.Interval;
import org.gldpc.input.internal.Limits;
import org.gldpc.parallel.Workers;
import org.gldpc.parallel.internal.Deadline;
import org.gldpc.parallel.internal.Seeds;
import org.gldpc.parallel.internal.TimeBudget;
import org.gldpc.simulation.ErrorRate;
import org.gldpc.simulation.Simulation;
import org.gldpc.simulation.internal.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Estimates a code's BLER far below the reach of plain simulation, for BPSK or QPSK in Gaussian noise. It finds the sets that
 * the decoder fails on and samples noise that is moved onto them. The failures that those do not cover, the waterfall's among
 * them, it follows up from plain simulation.
 *
 * <p>It works by the clock, so a seed does not fix the result. Interrupting the calling thread ends a run with a
 * {@link java.util.concurrent.CancellationException}; {@link #soFar} then still works.
 *
 * <pre>{@code
 * Floor floor = new FloorSearch(Catalog.get("nr:264,66"), DecoderSettings.nlms(10).plan(), List.of(0.0, 1.0), 1, workers)
 *         .run(2, (share, activity) -> {});
 * }</pre>
 */
public final class FloorSearch {
    /** The most SNRs of one search. */
    public static final int MOST_POINTS = 40;

    private static final int MOST_WORDS = 20_000;
    private static final int MOST_HARMFUL_KINDS = 20;
    private static final double LEAST_LISTED_SHARE = 1e-3;

    /** The shares of the time that each step may take. What one leaves goes to the final sampling. */
    private static final double PLAIN = 0.12;

    private static final double PLAIN_POINTS = 0.06;
    private static final double WORDS = 0.05;
    private static final double GROWTH = 0.06;
    private static final double PLACING = 0.18;

    /** It goes to one more point if the curve has not reached its BLER, and else to the points that it has. */
    private static final double RESERVE = 0.15;

    private final Code code;

    private final double lowestBler;
    private final Deadline workers;
    private final Simulation simulation;
    private final Setup setup;
    private final RandomGenerator seeds;
    private final DistanceSearch words;
    private final SetSearch sets;
    private List<Double> wanted;
    private @Nullable PlainCurve plain;
    private @Nullable Estimator estimator;

    /** The points past the estimator's, whose mixtures are chosen. */
    private List<Target> further = List.of();

    /** Throws {@link InvalidInputException} if the code is not lifted, carries no information, or is too long. */
    public FloorSearch(
            Code code,
            DecoderPlan decoder,
            List<Double> esN0Db,
            long seed,
            Workers workers,
            Simulation.Option... options) {
        this(code, decoder, esN0Db, 0, seed, workers, options);
        Limits.requireRange("the number of SNRs", esN0Db.size(), 1, MOST_POINTS);
    }

    /** A search that places its own SNRs, from where plain simulation ends down to a BLER. */
    public FloorSearch(
            Code code, DecoderPlan decoder, double bler, long seed, Workers workers, Simulation.Option... options) {
        this(code, decoder, List.of(), bler, seed, workers, options);
        Interval.FLOOR.require("the BLER", bler);
    }

    private FloorSearch(
            Code code,
            DecoderPlan decoder,
            List<Double> esN0Db,
            double lowestBler,
            long seed,
            Workers workers,
            Simulation.Option... options) {
        this.lowestBler = lowestBler;
        esN0Db.forEach(Snr::meanLlr);
        if (List.of(options).contains(Simulation.Option.RANDOM_DATA)) {
            throw new InvalidInputException("a floor is estimated on the all-zero word; leave out random data");
        }
        this.code = code;

        this.workers = new Deadline(workers);
        wanted = esN0Db.stream().map(place -> place + 0.0).distinct().sorted().toList();
        seeds = Seeds.random(seed);
        words = new DistanceSearch(code, seeds.nextLong(), this.workers);
        simulation = new Simulation(code, decoder, seeds.nextLong(), options);
        setup = new Setup(code, decoder, Channel.BPSK, 0, options);
        sets = new SetSearch(setup, this.workers, seeds);
    }

    /** Returns the channel, or throws {@link InvalidInputException} if the estimate does not hold on it. */
    public static Channel requireCovered(Channel channel) {
        if (!channel.isBinaryGaussian()) {
            throw new InvalidInputException(
                    "floors are estimated for BPSK and QPSK in Gaussian noise, and this is %s; use `gldpc simulate` there",
                    channel);
        }
        return channel;
    }

    /** The listener hears the share of the time that is used, and what is being done. */
    public Floor run(double minutes, BiConsumer<Double, String> listener) {
        Limits.requireRange("minutes", minutes, 1e-3, 1e5);
        TimeBudget time = TimeBudget.byClock(minutes, workers, listener);
        workers.within(minutes, () -> search(minutes, time));
        return soFar();
    }

    private void search(double minutes, TimeBudget time) {
        PlainCurve curve = new PlainCurve(code, simulation, workers, time);
        plain = curve;
        curve.descend(wanted.isEmpty() ? Limits.SNR_DB : wanted.get(wanted.size() - 1), PLAIN);
        ErrorRate first = curve.first().orElse(null);
        List<Double> easy = wanted.stream()
                .filter(place -> first == null || place <= first.esN0Db())
                .toList();
        double eachEasy = (easy.size() == wanted.size() ? 0.5 : PLAIN_POINTS) / easy.size();
        easy.forEach(place -> curve.refine(place, time.used() + eachEasy));

        words.run(Math.max(1e-3, WORDS * minutes), (share, found) -> time.report("looking for light words"));
        words.words().stream().limit(MOST_WORDS).forEach(sets.store::addWord);
        sets.grow(SetGrowth.sizeFor(words.soFar()), time, GROWTH);

        if (first != null && lowestBler > 0) {
            // Three rough points show where the curve goes.
            SnrPlacement placement = new SnrPlacement(first, curve.dbPerDecade(first.esN0Db()), lowestBler);
            estimate(placement.rough(), first, curve, time.part(PLACING));
            Estimator placed = estimate(placement.along(soFar()), first, curve, time.part(1 - RESERVE - time.used()));
            TimeBudget reserve = time.part(1 - time.used());
            if (soFar().reach(lowestBler).isPresent()) {
                placed.count(reserve);
            } else {
                extend(target(placement.further(soFar()), first, curve), reserve);
            }
        } else if (first != null && easy.size() < wanted.size()) {
            estimate(wanted, first, curve, time.part(1 - time.used()));
        }
    }

    private Target target(double place, ErrorRate first, PlainCurve curve) {
        return new Target(place, new Ladder(setup, place, first, curve.dbPerDecade(first.esN0Db())));
    }

    private void extend(Target target, TimeBudget time) {
        Estimator last = new Estimator(setup, List.of(target), null, sets, workers, seeds, time);
        last.learn();
        further = List.of(target);
        last.count(time);
    }

    private Estimator estimate(List<Double> places, ErrorRate first, PlainCurve curve, TimeBudget time) {
        Function<Double, Target> target = place -> target(place, first, curve);
        Target join = estimator != null && estimator.join != null
                ? estimator.join
                : curve.deepest()
                        .map(ErrorRate::esN0Db)
                        .filter(place -> place > first.esN0Db())
                        .map(target)
                        .orElse(null);
        Estimator started = new Estimator(
                setup,
                places.stream()
                        .filter(place -> place > first.esN0Db())
                        .map(target)
                        .toList(),
                join,
                sets,
                workers,
                seeds,
                time);
        wanted = places;
        estimator = started;
        started.learn();
        started.count(time);
        return started;
    }

    /** What is known up to now. A point that has not been reached is not {@link Floor.Point#known known}. */
    public Floor soFar() {
        Distance light = words.soFar();
        PlainCurve curve = plain;
        Estimator estimates = estimator;
        List<Target> placed = estimates == null ? List.of() : estimates.targets;
        // A further point takes the place of one at its SNR, which saw no failure.
        List<Target> targets = Stream.concat(further.stream(), placed.stream())
                .collect(Collectors.toMap(
                        target -> target.esN0Db, target -> target, (newer, older) -> newer, TreeMap::new))
                .values()
                .stream()
                .toList();
        boolean isFinal = estimates != null && estimates.isFinal();
        Floor.Point join = estimates == null
                        || estimates.join == null
                        || estimates.join.ladder.all().total() == 0
                ? null
                : point(estimates.join.esN0Db, estimates.join.estimate(false), "", light);
        boolean disagrees = join != null
                && curve != null
                && join.blerHigh() < curve.at(join.esN0Db()).orElseThrow().blerLow();
        String doubt = !isFinal
                ? "it was stopped before it had sampled the sets"
                : disagrees ? "plain simulation saw more errors where the two meet" : "";
        List<Floor.Point> points = Stream.concat(
                        wanted.stream()
                                .limit(wanted.size() - placed.size())
                                .map(place -> Optional.ofNullable(curve)
                                        .flatMap(measured -> measured.at(place))
                                        .map(rate -> simulated(rate, light))
                                        .orElseGet(() -> point(place, Estimate.ofSplitting(Sum.EMPTY), "", light))),
                        targets.stream().map(target -> point(target.esN0Db, target.estimate(isFinal), doubt, light)))
                .toList();

        return new Floor(points, curve == null ? List.of() : curve.points(), join, listedSets(targets, isFinal), light);
    }

    private static Floor.Point simulated(ErrorRate rate, Distance light) {
        boolean isEmpty = rate.frameErrors() == 0;
        return new Floor.Point(
                rate.esN0Db(),
                rate.ebN0Db(),
                rate.bler(),
                rate.blerLow(),
                rate.blerHigh(),
                isEmpty,
                isEmpty ? Estimate.NO_FAILURE : "",
                true,
                null,
                light.unionBound(rate.esN0Db()));
    }

    private Floor.Point point(double esN0Db, Estimate estimate, String doubt, Distance light) {
        PlainCurve curve = plain;
        String own = estimate.caution(curve == null ? 1 : curve.straightOn(esN0Db));
        String caution = own.isEmpty() ? doubt : own;
        double bler = estimate.bler();
        return new Floor.Point(
                esN0Db,
                Snr.ebN0Db(esN0Db, code.rate()),
                bler,
                bler / estimate.spread(),
                Math.min(1, bler * estimate.spread()),
                !caution.isEmpty(),
                caution,
                false,
                estimate.floorShare(),
                light.unionBound(esN0Db));
    }

    private List<Floor.TrappingSet> listedSets(List<Target> targets, boolean isFinal) {
        Map<SetKind, Double> shares = new HashMap<>();
        Map<SetKind, int[]> examples = new HashMap<>();
        if (isFinal) {
            Target top = targets.get(targets.size() - 1);
            double[] weights = top.counts().byHazard();
            // The hazards share out all that the mixture has seen.
            Estimate estimate = top.estimate(true);
            double whole = Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum()) / estimate.floorShare();
            IntStream.range(0, weights.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -weights[i]))
                    .forEachOrdered(i -> {
                        int[] bits = top.mixture().hazards().get(i).bits();
                        shares.merge(sets.store.kindOf(bits), weights[i] / whole, Double::sum);
                        examples.putIfAbsent(sets.store.kindOf(bits), bits);
                    });
        }
        Stream<SetKind> harmful = shares.entrySet().stream()
                .filter(kind -> kind.getValue() >= LEAST_LISTED_SHARE)
                .sorted(Map.Entry.<SetKind, Double>comparingByValue().reversed())
                .limit(MOST_HARMFUL_KINDS)
                .map(Map.Entry::getKey);
        Stream<SetKind> tightest = sets.store.kinds().stream()
                .filter(kind -> kind.size >= SetGrowth.LEAST_SIZE
                        && kind.size <= SetGrowth.USUAL_SIZE
                        && sets.store.isBestOfItsSize(kind)
                        && !kind.sets.isEmpty())
                .sorted(Comparator.comparingInt(kind -> kind.size));
        return Stream.concat(harmful, tightest)
                .distinct()
                .map(kind -> sets.store.describe(
                        kind,
                        shares.getOrDefault(kind, 0.0),
                        examples.getOrDefault(
                                kind, kind.sets.keySet().iterator().next().bits())))
                .toList();
    }
}
