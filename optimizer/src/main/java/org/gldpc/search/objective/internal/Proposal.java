package org.gldpc.search.objective.internal;

import java.util.ArrayList;
import java.util.List;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Draft;

/** One change on its way through the {@link Surrogate}'s models, the cheapest first. It is dropped as soon as it is unlikely to pass. */
final class Proposal {
    /** A case that weighs less than this beside another is not asked about a change. */
    private static final double NEGLIGIBLE = 0.04;

    final Draft.Change change;

    /** Those that are asked about it. */
    final List<Term.OfCase> cases = new ArrayList<>();

    private final List<Term.OfFloor> floors = new ArrayList<>();
    private final double allowanceDb;
    private final double marginDb;

    /** What the cases lose together by their quick estimates, and what they may gain where they have none yet. */
    private double screenedDb;

    /** The allowance is what it may lose, and the margin what the quick estimates may overrate that by. Both are in dB times edges. */
    Proposal(
            Draft.Change change,
            List<Term.OfCase> allCases,
            List<Term.OfFloor> allFloors,
            double allowance,
            double margin) {
        this.change = change;
        double heaviest = 0;
        for (Term term : allCases) {
            heaviest = term.isTouchedBy(change) ? Math.max(heaviest, term.weight) : heaviest;
        }
        double dbForAnEdge = 0;
        for (Term.OfCase term : allCases) {
            if (term.isTouchedBy(change) && term.weight >= NEGLIGIBLE * heaviest) {
                cases.add(term);
                dbForAnEdge += term.weight / term.cost;
            }
        }
        for (Term.OfFloor term : allFloors) {
            if (term.isTouchedBy(change)) {
                floors.add(term);
            }
        }
        allowanceDb = allowance * dbForAnEdge;
        marginDb = margin * dbForAnEdge;
        screenedDb = -hopeDb(cases);
    }

    void addEstimate(Term.OfCase term, double lossDb) {
        screenedDb += term.weight * (lossDb + term.hopeDb);
    }

    /** Whether the floors might make up for what the quick estimates say. */
    boolean hasHope() {
        return allowanceDb + marginDb - screenedDb + hopeDb(floors) > 0;
    }

    /** Whether the terms together lose less than the allowance, from one candidate to the next. */
    boolean isWithin(Candidate now, Candidate next) {
        double slackDb = marginDb - screenedDb;
        double leftDb = leftAfter(floors, allowanceDb + slackDb, now, next);
        return leftDb > 0 && leftAfter(cases, leftDb - slackDb, now, next) > 0;
    }

    /** Makes the losses of the next candidate those of the one in hand. */
    void keepLosses() {
        cases.forEach(term -> term.lossDb = term.nextLossDb);
        floors.forEach(term -> term.lossDb = term.nextLossDb);
    }

    /** What some terms leave of a budget. It gives up, with 0, once those that are left are unlikely to make up for those so far. */
    private static double leftAfter(List<? extends Term> terms, double budgetDb, Candidate now, Candidate next) {
        double leftDb = budgetDb;
        double hopeDb = hopeDb(terms);
        for (Term term : terms) {
            term.lossDb = Double.isNaN(term.lossDb) ? term.lossDbOf(now) : term.lossDb;
            term.nextLossDb = term.lossDbOf(next);
            leftDb -= term.weight * (term.nextLossDb - term.lossDb);
            hopeDb -= term.weight * term.hopeDb;
            if (!(leftDb + Math.max(0, hopeDb) > 0)) {
                return 0;
            }
        }
        return leftDb;
    }

    private static double hopeDb(List<? extends Term> terms) {
        double hopeDb = 0;
        for (Term term : terms) {
            hopeDb += term.weight * term.hopeDb;
        }
        return hopeDb;
    }
}
