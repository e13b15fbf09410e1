package org.gldpc.floors.sampling.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.floors.sets.internal.SetSearch;
import org.gldpc.parallel.Workers;
import org.gldpc.parallel.internal.TimeBudget;
import org.gldpc.simulation.internal.Setup;
import org.jspecify.annotations.Nullable;

/** Spends a search's time on the SNRs that plain simulation does not reach: first on learning where failures lie, then on counting them. */
public final class Estimator {
    /** The shares of the time that learning takes. */
    private static final double SCOUTING = 0.2;

    private static final double TRYING_SETS = 0.24;

    private static final int SCOUTING_ROUNDS = 3;
    private static final int TRIES_FOR_A_SAMPLING = 4;
    private static final int LEAST_TRIES = 24;
    private static final int LEAST_ROUNDS = 3;

    /** Walks take long to die out, so a round lasts so many of the workers' batches. */
    private static final int BATCHES_IN_A_ROUND = 25;

    /** Ascending. */
    public final List<Target> targets;

    /** A point that plain simulation has measured too, which gets the splitting alone. */
    public final @Nullable Target join;

    private final Setup setup;
    private final SetSearch sets;
    private final Workers workers;
    private final RandomGenerator seeds;
    private final TimeBudget time;
    private boolean isFinal;

    public Estimator(
            Setup setup,
            List<Target> targets,
            @Nullable Target join,
            SetSearch sets,
            Workers workers,
            RandomGenerator seeds,
            TimeBudget time) {
        this.setup = setup;
        this.targets = targets;
        this.join = join;
        this.sets = sets;
        this.workers = workers;
        this.seeds = seeds;
        this.time = time;
    }

    /** Whether the mixtures are chosen. Nothing that chose them counts towards what they give. */
    public boolean isFinal() {
        return isFinal;
    }

    /** Chooses the mixtures, in the first part of the time. */
    public void learn() {
        for (int round = 0; round < SCOUTING_ROUNDS; round++) {
            if (round > 0) {
                refit();
            }
            split(targets, time.secondsOf(SCOUTING) / SCOUTING_ROUNDS);
        }
        trySets();
        refit();
        targets.forEach(target -> target.remix(sets.store.hazards, secondsForEach(time.secondsUntil(1) * 0.4)));
        isFinal = true;
    }

    /** Counts failures until that time is used. */
    public void count(TimeBudget until) {
        double round = Math.min(BATCHES_IN_A_ROUND * usualSeconds(), until.secondsUntil(1) / LEAST_ROUNDS);
        double splitShare = 0.6;
        // Walks go on after their round, and a round that passes the deadline is lost, so the last one leaves time for
        // that.
        double overrun = 0;
        do {
            double before = until.secondsUntil(1);
            double seconds = Math.max(0, Math.min(round, before - overrun));
            sample(seconds * (1 - splitShare));
            split(
                    Stream.concat(
                                    targets.stream(),
                                    Stream.ofNullable(join)
                                            .filter(point ->
                                                    point.estimate(false).relativeError() > 0.15))
                            .toList(),
                    seconds * splitShare);
            overrun = Math.max(0, before - until.secondsUntil(1) - seconds);
            // The part that carries the errors gets the time.
            splitShare = 0.92
                    - 0.6
                            * targets.stream()
                                    .mapToDouble(target -> target.estimate(true).floorShare())
                                    .average()
                                    .orElseThrow();
        } while (until.secondsUntil(1) - overrun > round / 10);
    }

    private double usualSeconds() {
        return workers.batchTime().toNanos() / 1e9;
    }

    private double secondsForEach(double seconds) {
        return seconds * workers.parallelism() / targets.size();
    }

    private void trySets() {
        double until = time.used() + TRYING_SETS;
        double seconds = Math.min(usualSeconds(), time.secondsOf(TRYING_SETS) / LEAST_TRIES);
        for (int round = 1, idle = 0; time.used() < until && idle < TRIES_FOR_A_SAMPLING; round++) {
            SortedMap<Double, Double> blers = new TreeMap<>();
            targets.forEach(target -> blers.put(target.esN0Db, target.guess()));
            boolean wasLeft = sets.tryBatch(blers, TimeBudget.duration(seconds));
            idle = wasLeft ? 0 : idle + 1;
            if (!wasLeft || round % TRIES_FOR_A_SAMPLING == 0) {
                targets.forEach(target -> target.remix(sets.store.hazards, secondsForEach(4 * seconds)));
                sample(seconds);
            }
            time.report("trying sets, " + sets.store.hazards.size() + " harmful");
        }
    }

    private void refit() {
        Duration each = TimeBudget.duration(secondsForEach(time.secondsOf(SCOUTING) / SCOUTING_ROUNDS / 4)
                / Math.max(1, (double) workers.parallelism() / targets.size()));
        List<Double> heats = workers.run(targets.stream()
                .map(target -> target.ladder.refit(each, seeds.nextLong()))
                .toList());
        IntStream.range(0, heats.size()).forEach(i -> targets.get(i).ladder.startAt(heats.get(i)));
    }

    /** Each worker has as many tasks, and the highest SNRs get those that are left over. */
    private void split(List<Target> served, double seconds) {
        int parts = (served.size() + workers.parallelism() - 1) / workers.parallelism();
        List<Target> due = IntStream.range(0, parts * workers.parallelism())
                .mapToObj(task -> task < served.size()
                        ? served.get(task)
                        : targets.get(targets.size() - 1 - (task - served.size()) % targets.size()))
                .toList();
        List<Splitting.Counts> results = workers.run(due.stream()
                .map(target ->
                        target.ladder.task(target.mixture(), TimeBudget.duration(seconds / parts), seeds.nextLong()))
                .toList());
        for (int task = 0; task < due.size(); task++) {
            due.get(task).ladder.add(results.get(task));
            suspect(results.get(task).suspects());
        }
        report();
    }

    private void sample(double seconds) {
        List<Target> served = targets.stream()
                .filter(target -> !target.mixture().hazards().isEmpty())
                .toList();
        List<Mixture> mixtures = served.stream().map(Target::mixture).toList();
        List<Sampling> tasks = IntStream.range(0, served.isEmpty() ? 0 : workers.parallelism())
                .mapToObj(task ->
                        new Sampling(setup, mixtures, TimeBudget.duration(seconds), Long.MAX_VALUE, seeds.nextLong()))
                .toList();
        for (Sampling.Counts[] counts : workers.run(tasks)) {
            for (int i = 0; i < counts.length; i++) {
                served.get(i).add(counts[i]);
                suspect(counts[i].suspects());
            }
        }
        report();
    }

    private void suspect(List<int[]> suspects) {
        suspects.stream().filter(bits -> !isFinal).forEach(sets.store::addSuspect);
    }

    private void report() {
        time.report(String.format(
                Locale.ROOT,
                "%s, BLER %.1e",
                isFinal ? "sampling" : "learning",
                targets.get(targets.size() - 1).guess()));
    }
}
