package org.gldpc.search.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** The small changes that a search makes to a base matrix. One may change nothing. */
enum Mutation {
    ADD_EDGE(2, draft -> draft.set(draft.anyCell(draft::hasRoom), draft.anyGroup())),
    DROP_EDGE(1, draft -> draft.set(draft.anyCell(draft::isSpare), Genome.EMPTY)),
    MOVE_ALONG_ROW(4, draft -> {
        int edge = draft.anyCell(draft::isEdge);
        draft.swap(edge, draft.inRowOf(edge));
    }),
    MOVE_ALONG_COLUMN(6, draft -> {
        int edge = draft.anyCell(draft::isEdge);
        int other = draft.inColumnOf(edge);
        draft.swap(edge, other);
        draft.set(other, draft.anyGroup());
    }),
    CHANGE_GROUP(4, draft -> draft.set(draft.anyCell(draft::isEdge), draft.anyGroup())),
    /** Two columns trade their entries in two rows, which keeps the size of every group. */
    CROSS_EDGES(5, draft -> {
        int first = draft.anyCell(draft::isEdge);
        int second = draft.anyCell(draft::isEdge);
        draft.swap(first, first - first % draft.columns + second % draft.columns);
        draft.swap(second, second - second % draft.columns + first % draft.columns);
    }),
    SWAP_ROWS(1, draft -> {
        int first = draft.random.nextInt(draft.rows) * draft.columns;
        int second = draft.random.nextInt(draft.rows) * draft.columns;
        for (int column = 0; column < draft.columns; column++) {
            draft.swap(first + column, second + column);
        }
    }),
    /** Two columns trade their places, and so their bit levels. */
    SWAP_COLUMNS(2, draft -> {
        int first = draft.random.nextInt(draft.columns);
        int second = draft.random.nextInt(draft.columns);
        for (int row = 0; row < draft.rows; row++) {
            draft.swap(row * draft.columns + first, row * draft.columns + second);
        }
    });

    private static final List<Mutation> BY_WEIGHT = Arrays.stream(values())
            .flatMap(mutation -> Collections.nCopies(mutation.weight, mutation).stream())
            .toList();
    /** Where all sent columns fare alike, their places do not matter. */
    private static final List<Mutation> IN_PLACE =
            BY_WEIGHT.stream().filter(mutation -> mutation != SWAP_COLUMNS).toList();

    static final int TRIES = 50;

    private final int weight;
    private final Consumer<Draft> change;

    Mutation(int weight, Consumer<Draft> change) {
        this.weight = weight;
        this.change = change;
    }

    /** A valid genome one to three mutations away; the parent itself if none is found. */
    static Genome childOf(Genome parent, Problem problem, RandomGenerator random) {
        List<Mutation> mutations = problem.objective().first().placesColumns() ? BY_WEIGHT : IN_PLACE;
        for (int tries = 0; tries < TRIES; tries++) {
            Draft draft = new Draft(problem, parent, random);
            double draw = random.nextDouble();
            for (int count = draw < 0.8 ? 1 : draw < 0.96 ? 2 : 3; count > 0; count--) {
                mutations.get(random.nextInt(mutations.size())).change.accept(draft);
            }
            Genome child = draft.repaired().orElse(parent);
            if (!child.equals(parent)) {
                return child;
            }
        }
        return parent;
    }

    /** The parent with the changes that a sibling made to their elder; the parent itself if the two changed one cell, or that is not valid. */
    static Genome crossed(Genome parent, Genome sibling, Genome elder, Problem problem, RandomGenerator random) {
        Draft draft = new Draft(problem, parent, random);
        for (int cell = 0; cell < elder.cells().length(); cell++) {
            if (sibling.cells().charAt(cell) != elder.cells().charAt(cell)) {
                if (draft.get(cell) != elder.cells().charAt(cell)) {
                    return parent;
                }
                draft.set(cell, sibling.cells().charAt(cell));
            }
        }
        return draft.repaired().orElse(parent);
    }
}
