package org.gldpc.search.internal;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.gldpc.code.internal.Seeds;
import org.jspecify.annotations.Nullable;

/** One generation of the genetic algorithm: Jenetics selects and alters, and then the SNR follows the best candidate. */
final class Breeder {
    private static final int SURVIVORS = 1;

    private final Problem problem;
    private final Judge judge;
    private @Nullable Scout scout;

    Breeder(Problem problem) {
        this.problem = problem;
        judge = new Judge(problem);
    }

    static Genome genomeOf(Phenotype<AnyGene<Genome>, Double> candidate) {
        return candidate.genotype().gene().allele();
    }

    /** A population of one genome, which is given with its threshold, and scored by its fitness there. */
    List<Scored> founded(Scored founder) {
        return Collections.nCopies(
                Epoch.POPULATION,
                new Scored(founder.genome(), problem.fitness().at(founder.genome(), founder.score())));
    }

    Island next(Island island) {
        judge.standAt(island);
        List<Scored> population = judge.follow(breed(island));
        return island.next(
                Epoch.POPULATION - SURVIVORS,
                judge.esN0Db(),
                judge.slope(),
                population,
                judge.threshold(population),
                problem.maxEdges() / 4);
    }

    private List<Scored> breed(Island island) {
        long generation = island.generation() + 1L;
        RandomGenerator random = Seeds.random(problem.seed(), generation);
        double temperature = island.slope()
                * Annealing.temperatureDb(
                        island.generation(),
                        problem.maxEdges(),
                        Scout.serves(problem.objective().first()));
        Engine<AnyGene<Genome>, Double> engine = new Engine.Builder<>(
                        (Evaluator<AnyGene<Genome>, Double>) candidates -> phenotypes(
                                judge.score(candidates.stream()
                                        .map(Breeder::genomeOf)
                                        .toList()),
                                generation),
                        genotype(island.best().genome()))
                .minimizing()
                .populationSize(Epoch.POPULATION)
                .survivorsSize(SURVIVORS)
                .selector(new Annealing(temperature, random.nextLong(), SURVIVORS))
                .alterers(alterer(island, temperature, random))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
        return engine
                .evolve(EvolutionStart.of(phenotypes(island.population(), generation), generation))
                .population()
                .stream()
                .map(candidate -> new Scored(genomeOf(candidate), candidate.fitness()))
                .toList();
    }

    /** Only one child can lead, and several that were scouted may gain. So the gains of its siblings are tried again on it, and new mutations fill the other places. */
    private Alterer<AnyGene<Genome>, Double> alterer(Island island, double temperature, RandomGenerator random) {
        Scored elder = island.population().get(0);
        Iterator<Genome> gainers = island.population().stream()
                .filter(sibling -> sibling.score() < elder.score()
                        && Scout.serves(problem.objective().first()))
                .sorted(Comparator.comparingDouble(Scored::score))
                .map(Scored::genome)
                .iterator();
        UnaryOperator<Genome> childOf = parent -> {
            while (gainers.hasNext()) {
                Genome crossed = Mutation.crossed(parent, gainers.next(), elder.genome(), problem, random);
                if (!crossed.equals(parent)) {
                    return crossed;
                }
            }
            return mutated(parent, island, temperature, random);
        };
        return (parents, generation) -> new AltererResult<>(
                parents.map(parent -> Phenotype.<AnyGene<Genome>, Double>of(
                                genotype(childOf.apply(genomeOf(parent))), generation))
                        .asISeq(),
                parents.size());
    }

    private Genome mutated(Genome parent, Island island, double temperature, RandomGenerator random) {
        if (!Scout.serves(problem.objective().first())) {
            return Mutation.childOf(parent, problem, random);
        }
        scout = scout == null ? new Scout(problem, parent) : scout;
        return scout.childOf(parent, island, temperature, random);
    }

    private static Genotype<AnyGene<Genome>> genotype(Genome genome) {
        return Genotype.of(AnyChromosome.of(() -> genome));
    }

    private static ISeq<Phenotype<AnyGene<Genome>, Double>> phenotypes(List<Scored> population, long generation) {
        return population.stream()
                .map(member -> Phenotype.of(genotype(member.genome()), generation, member.score()))
                .collect(ISeq.toISeq());
    }
}
