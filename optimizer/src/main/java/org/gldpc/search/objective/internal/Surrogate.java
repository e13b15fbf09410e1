package org.gldpc.search.objective.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.models.internal.ErrorModel;
import org.gldpc.parallel.internal.Interrupts;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Draft;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Space;

/** Walks through a space under the cheap models of an objective, by the Metropolis rule. It only proposes. It serves one thread. */
public final class Surrogate {
    public static final double FIRST_PRICE_DB = 0.5;

    /** The changes that are screened at once, beside the candidate in hand. */
    private static final int LANES = ErrorModel.MOST_NEIGHBOURS - 1;

    /** The changes that are proposed together. The first cases drop most of them, and the others still fill a vector. */
    private static final int BATCH = 4 * LANES;

    private static final int MOVES_BETWEEN_REVIEWS = 6 * BATCH;

    /** What the screen may overrate a loss by, in dB times edges, where a finer model has the last word. */
    private static final double MARGIN = 0.03;

    /** The most that one change is likely to gain, in dB times edges. */
    private static final double HOPE_DB = 0.1;

    /** A case that is far behind, as one with a floor is, can gain this much more for each dB that it lags. */
    private static final double HOPE_OF_A_LAGGARD = 4;

    /** One change seldom lowers a floor by more. */
    private static final double FLOOR_HOPE_DB = 0.04;

    private static final int MOST_PLACES_TRIED = 200;
    private static final double[] VISIT_HEATS = {0.1, 0.04, 0.015, 0};

    private final Objective objective;
    private final Space space;

    /** The cheapest first, since most changes fail at the first that sees them. */
    private final List<Term.OfCase> cases;

    private final List<Term.OfFloor> floors;
    private final double margin;

    public Surrogate(Objective objective, Space space) {
        this.objective = objective;
        this.space = space;
        cases = objective.cases().stream()
                .map(one -> new Term.OfCase(one, space))
                .sorted(Comparator.comparingInt(term -> term.gauge.iterations() * term.cost))
                .toList();
        floors = objective.floors().stream()
                .map(price -> new Term.OfFloor(price, space))
                .toList();
        margin = objective.cases().stream().anyMatch(Case::seesWeights) ? MARGIN : 0;
    }

    /** A candidate whose visits are annealed for an objective, with so many moves for each of them, and are within their budget. */
    public static Candidate withAnnealedVisits(
            Objective objective, Space space, Candidate from, int movesForAVisit, RandomGenerator random) {
        Surrogate surrogate = new Surrogate(objective, space);
        surrogate.standAt(from, List.of(FIRST_PRICE_DB));
        Candidate candidate = from;
        for (double heat : VISIT_HEATS) {
            candidate = surrogate.walk(
                    candidate, movesForAVisit * from.visits().get(0).rows().length / VISIT_HEATS.length, heat, random);
        }
        return surrogate.withinBudget(candidate, random);
    }

    /** Forgets all that went before. There is a price of work for each of the candidate's visits. */
    public void standAt(Candidate candidate, List<Double> pricesDb) {
        for (Term.OfCase term : cases) {
            term.gauge.place(candidate);
            if (term.screen != term.gauge) {
                term.screen.place(candidate);
            }
            term.priceDb = term.judged.isTuned() ? pricesDb.get(term.judged.visits()) : 0;
        }
        floors.forEach(Term.OfFloor::forget);
    }

    public List<Double> pricesDb() {
        Map<Integer, Double> prices = new TreeMap<>();
        cases.stream()
                .filter(term -> term.judged.isTuned())
                .forEach(term -> prices.put(term.judged.visits(), term.priceDb));
        return List.copyOf(prices.values());
    }

    /** Tries so many moves. The heat is in dB times edges. */
    public Candidate walk(Candidate from, int moves, double heat, RandomGenerator random) {
        Draft draft = new Draft(space, from, random);
        for (int move = 0; move < moves; move += BATCH) {
            if (move % MOVES_BETWEEN_REVIEWS == 0) {
                review(draft.candidate());
            }
            Interrupts.check();
            for (Proposal proposal : screened(
                    draft, Math.min(BATCH, moves - move), () -> -heat * StrictMath.log(1 - random.nextDouble()))) {
                tryToTake(draft, proposal);
            }
        }
        return draft.candidate();
    }

    /** At most so many neighbours, from some tries for each, that seem to lose less than a slack, in dB times edges. */
    public List<Candidate> promising(Candidate parent, int count, int tries, double slack, RandomGenerator random) {
        review(parent);
        List<Candidate> found = new ArrayList<>();
        Draft draft = new Draft(space, parent, random);
        for (int left = tries * count; left > 0 && found.size() < count; left -= BATCH) {
            screened(draft, BATCH, () -> slack).stream()
                    .filter(proposal -> proposal.isWithin(parent, proposal.change.candidate()))
                    .map(proposal -> proposal.change)
                    .filter(change -> !change.inParity()
                            || space.hasFullRank(change.candidate().rows()))
                    .limit(count - found.size())
                    .forEach(change -> found.add(change.candidate()));
        }
        return found;
    }

    /** Proposes so many changes, and estimates together what the cases lose by each. */
    private List<Proposal> screened(Draft draft, int count, DoubleSupplier allowances) {
        Candidate now = draft.candidate();
        List<Proposal> proposals = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            Optional<Draft.Change> change = draft.propose();
            if (change.isEmpty()) {
                break;
            }
            proposals.add(new Proposal(change.get(), cases, floors, allowances.getAsDouble(), margin));
        }
        for (Term.OfCase term : cases) {
            List<Proposal> asking = new ArrayList<>();
            for (Proposal proposal : proposals) {
                if (proposal.cases.contains(term)
                        && proposal.change.candidate().punctured().equals(now.punctured())) {
                    asking.add(proposal);
                }
            }
            for (int first = 0; first < asking.size(); first += LANES) {
                screen(term, now, asking.subList(first, Math.min(asking.size(), first + LANES)));
            }
            proposals.removeIf(proposal -> !proposal.hasHope());
        }
        return proposals;
    }

    private static void screen(Term.OfCase term, Candidate now, List<Proposal> proposals) {
        List<Candidate> neighbours = new ArrayList<>(List.of(now));
        proposals.forEach(proposal -> neighbours.add(proposal.change.candidate()));
        double[] changesDb = term.changesDb(neighbours);
        for (int lane = 1; lane < changesDb.length; lane++) {
            proposals.get(lane - 1).addEstimate(term, changesDb[lane]);
        }
    }

    private void review(Candidate candidate) {
        double[] shortfallsDb = cases.stream()
                .mapToDouble(term -> term.gauge.follow(candidate) - Aims.modelledDb(term.judged))
                .toArray();
        double[] weights = objective.weights(shortfallsDb);
        double medianDb = objective.focus() == 0 ? Double.POSITIVE_INFINITY : Objective.median(shortfallsDb);
        for (int i = 0; i < weights.length; i++) {
            Term.OfCase term = cases.get(i);
            if (term.screen != term.gauge) {
                term.screen.follow(candidate);
            }
            term.weight = weights[i];
            term.hopeDb = (HOPE_DB + HOPE_OF_A_LAGGARD * Math.max(0, shortfallsDb[i] - medianDb)) / term.cost;
            term.lossDb = Double.NaN;
            if (term.judged.isTuned()) {
                term.priceDb =
                        Math.max(0.01, Math.min(20, term.priceDb * (term.overdraft(candidate) > 0 ? 1.01 : 1 / 1.01)));
            }
        }
        for (Term.OfFloor term : floors) {
            term.weight = objective.floorWeight();
            term.lossDb = term.lossDbOf(candidate);
            term.hopeDb = FloorPrice.savingDb(term.lossDb, FLOOR_HOPE_DB);
        }
    }

    private void tryToTake(Draft draft, Proposal proposal) {
        Optional<Draft.Change> change = draft.again(proposal.change);
        if (change.isPresent()
                && proposal.isWithin(draft.candidate(), change.get().candidate())
                && draft.accept(change.get())) {
            cases.stream().filter(term -> term.isTouchedBy(proposal.change)).forEach(term -> term.lossDb = Double.NaN);
            proposal.keepLosses();
        }
    }

    /** Drops the visits that are worth least, until each member's work is within its budget. */
    public Candidate withinBudget(Candidate from, RandomGenerator random) {
        Candidate candidate = from;
        for (Term.OfCase term : cases) {
            while (term.judged.isTuned()
                    && term.overdraft(candidate) > 0
                    && candidate.visits().get(term.judged.visits()).rows().length > 1) {
                candidate = withoutWeakestVisit(candidate, term.judged.visits(), random);
            }
        }
        return candidate;
    }

    private Candidate withoutWeakestVisit(Candidate candidate, int member, RandomGenerator random) {
        ToDoubleFunction<Candidate> lossDb = one -> cases.stream()
                .filter(term -> term.judged.visits() == member)
                .mapToDouble(term -> term.gauge.lossDb(one))
                .sum();
        Order visits = candidate.visits().get(member);
        int stride = 1 + visits.rows().length / MOST_PLACES_TRIED;
        double before = lossDb.applyAsDouble(candidate);
        Candidate best = candidate.withVisits(member, visits.without(0));
        double least = Double.POSITIVE_INFINITY;
        for (int place = random.nextInt(stride); place < visits.rows().length; place += stride) {
            Interrupts.check();
            Candidate shorter = candidate.withVisits(member, visits.without(place));
            double loss = (lossDb.applyAsDouble(shorter) - before)
                    / space.freedom().unit().ofRow(candidate.rows().get(visits.rows()[place]));
            if (loss < least) {
                least = loss;
                best = shorter;
            }
        }
        return best;
    }

    /** Whether the models are close enough to evolution to tell which single changes are worth evolving. */
    public static boolean ranksSingleChanges(Objective objective) {
        Case first = objective.first();
        return first.channel().medium().hasSnr()
                && first.decoder().schedule() == Schedule.LAYERED
                && first.seesWeights();
    }
}
