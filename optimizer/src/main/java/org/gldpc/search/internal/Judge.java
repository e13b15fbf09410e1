package org.gldpc.search.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import org.gldpc.channel.internal.Capacity;

/** Scores an island's genomes by density evolution, at an SNR that it keeps where the best of them just misses the target. */
final class Judge {
    private static final double STEP_DB = 0.02;
    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 15;

    /** The SNR steps back up once the best fitness is this far above the target, as it may be after reheating. */
    private static final double SLACK = 3;

    private static final int MOST_REMEMBERED = 20_000;

    private final Fitness fitness;
    private final double goal;
    private final double highestDb;
    private final Map<Genome, Double> remembered = new ConcurrentHashMap<>();
    private double esN0Db;
    private double slope;

    Judge(Problem problem) {
        fitness = problem.fitness();
        goal = StrictMath.log(problem.objective().first().target());
        highestDb = Capacity.highestDb(problem.objective().first().channel(), HIGHEST_DB);
    }

    double esN0Db() {
        return esN0Db;
    }

    /** How much the best fitness falls for each dB. */
    double slope() {
        return slope;
    }

    void standAt(Island island) {
        esN0Db = island.esN0Db();
        slope = island.slope();
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        island.population().forEach(member -> remembered.put(member.genome(), member.score()));
    }

    /** Forks only inside a pool of workers, whose idle threads then help. */
    List<Scored> score(List<Genome> genomes) {
        List<Genome> unknown = genomes.stream()
                .distinct()
                .filter(genome -> !remembered.containsKey(genome))
                .toList();
        double at = esN0Db;
        (ForkJoinTask.inForkJoinPool() ? unknown.parallelStream() : unknown.stream())
                .forEach(genome -> remembered.put(genome, fitness.at(genome, at)));
        return genomes.stream()
                .map(genome -> new Scored(genome, Objects.requireNonNull(remembered.get(genome))))
                .toList();
    }

    /** Moves the SNR until the best of a population just misses the target, and returns the population as it scores there. */
    List<Scored> follow(List<Scored> population) {
        Scored best = bestOf(population);
        double from = esN0Db;
        double value = best.score();
        double step = value <= goal ? -STEP_DB : STEP_DB;
        while (step < 0 ? value <= goal && esN0Db > LOWEST_DB : value > goal + SLACK && esN0Db < highestDb) {
            double next = fitness.at(best.genome(), esN0Db + step);
            slope = Math.max(Epoch.LEAST_SLOPE, (value - next) / step);
            esN0Db += step;
            value = next;
        }
        if (esN0Db == from) {
            return population;
        }
        remembered.clear();
        remembered.put(best.genome(), value);
        return score(population.stream().map(Scored::genome).toList());
    }

    /** The best of a population, scored by its threshold. */
    Scored threshold(List<Scored> population) {
        Scored best = bestOf(population);
        return new Scored(best.genome(), esN0Db + Math.max(-STEP_DB, (best.score() - goal) / slope));
    }

    private static Scored bestOf(List<Scored> population) {
        return Collections.min(population, Comparator.comparingDouble(Scored::score));
    }
}
