package org.gldpc.search.internal;

import io.jenetics.AnyGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.internal.Seeds;

/**
 * Selection that now and then prefers a worse candidate, so that an island can leave a local optimum. It ranks by fitness
 * plus Gumbel noise, which samples from the Boltzmann distribution, and takes the leaders in turn.
 */
record Annealing(double temperature, long seed, int leaders) implements Selector<AnyGene<Genome>, Double> {
    private static final double HOT = 0.2;
    private static final double COLD = 0.01;
    private static final int FIRST_CYCLE_PER_EDGE = 4;
    private static final int DOUBLINGS = 4;

    /**
     * The temperature in dB of threshold. It falls over a cycle and starts again; cycles double in length, since a run
     * does not know how long it will be. One edge matters less in a larger graph. A {@link Scout}'s children are several times as often worth taking, so they need less heat and less time.
     */
    static double temperatureDb(int generation, int edges, boolean isScouted) {
        double hot = isScouted ? HOT / 2 : HOT;
        int firstCycle = FIRST_CYCLE_PER_EDGE * edges / (isScouted ? 2 : 1);
        return hot * StrictMath.pow(COLD / hot, shareOfCycle(generation, firstCycle, DOUBLINGS)) / edges;
    }

    /** From 0 to just under 1. */
    static double shareOfCycle(int generation, int firstLength, int doublings) {
        int length = firstLength;
        int within = generation;
        for (int cycle = 0; cycle < doublings && within >= length; cycle++) {
            within -= length;
            length *= 2;
        }
        return (double) (within % length) / length;
    }

    @Override
    public ISeq<Phenotype<AnyGene<Genome>, Double>> select(
            Seq<Phenotype<AnyGene<Genome>, Double>> population, int count, Optimize direction) {
        RandomGenerator random = Seeds.random(seed);
        Map<Genome, Double> noisy = new HashMap<>();
        List<Phenotype<AnyGene<Genome>, Double>> distinct = new ArrayList<>();
        for (Phenotype<AnyGene<Genome>, Double> candidate : population) {
            double score = candidate.fitness() + temperature * StrictMath.log(-StrictMath.log(1 - random.nextDouble()));
            if (candidate.fitness() < Fitness.UNUSABLE
                    && noisy.putIfAbsent(Breeder.genomeOf(candidate), score) == null) {
                distinct.add(candidate);
            }
        }
        distinct.sort(
                Comparator.comparing(candidate -> Objects.requireNonNull(noisy.get(Breeder.genomeOf(candidate)))));
        return IntStream.range(0, count)
                .mapToObj(i -> distinct.get(i % Math.min(leaders, distinct.size())))
                .collect(ISeq.toISeq());
    }
}
