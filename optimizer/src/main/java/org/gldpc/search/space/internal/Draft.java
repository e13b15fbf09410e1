package org.gldpc.search.space.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Check;
import org.gldpc.code.Row;
import org.gldpc.evolution.models.internal.ErrorModel;
import org.gldpc.hardware.internal.WorkUnit;

/** A candidate while it is being changed. A proposal is undone by the next one, unless it was accepted. */
public final class Draft {
    private static final int TRIES = 200;

    final Space space;
    final RandomGenerator random;
    private final List<Move> moves;

    /** For each row, the columns at which it may change. */
    private final int[][] open;

    private final int[] leastInCore;
    private final int[] leastInRow;
    private final Cells cells;

    /** The parts of a row in a core whose stalls count toward the cost; else 0. */
    private final int stalledParts;

    /** The edits of the proposal in hand. */
    private final List<int[]> undo = new ArrayList<>();

    private Candidate from;
    private Candidate next;
    private int firstRow;
    private int member;

    /**
     * A candidate, and how it differs from the one before.
     *
     * @param firstRow members that end before this row are as they were
     * @param member the one whose visits have changed, if that is all; else -1
     * @param inCode whether the edges or the puncturing differ
     * @param inParity whether a parity column does
     * @param edits the row, the column, the old and the new content of each cell in turn
     */
    public record Change(
            Candidate parent,
            Candidate candidate,
            int firstRow,
            int member,
            boolean inCode,
            boolean inParity,
            List<int[]> edits) {}

    public Draft(Space space, Candidate from, RandomGenerator random) {
        this.space = space;
        this.random = random;
        this.from = from;
        next = from;
        boolean isKept = space.mask().keepsGraph();
        moves = Move.byWeight(space, isKept);
        WorkUnit unit = space.freedom().unit();
        stalledParts = unit.countsCycles() && space.freedom().rowOrder()
                ? unit.parts(space.frame().lifting())
                : 0;
        cells = new Cells(space, isKept ? List.of() : from.rows());
        open = new int[isKept ? 0 : space.rows()][];
        Arrays.setAll(
                open,
                row -> IntStream.range(0, space.frame().columns())
                        .filter(column -> space.mask().at(row, column) != '0'
                                && !Mask.isKept(space.mask().at(row, column)))
                        .toArray());
        int coreColumns = isKept ? 0 : space.columnsOf(space.coreRows());
        leastInCore = new int[coreColumns];
        Arrays.setAll(
                leastInCore,
                column -> Math.min(
                        space.degrees().minColumn(),
                        IntStream.range(0, space.coreRows())
                                .map(row -> room(row, column))
                                .sum()));
        leastInRow = new int[open.length];
        Arrays.setAll(
                leastInRow,
                row -> Math.min(
                        space.degrees().minRow(),
                        IntStream.range(0, space.frame().columns())
                                .map(column -> room(row, column))
                                .sum()));
    }

    /** The most edges that a cell can have. */
    private int room(int row, int column) {
        char cell = space.mask().at(row, column);
        return cell == Mask.FREE
                ? space.mask().mostParallel()
                : Mask.isKept(cell) ? cells.edges(row, column) : cell - '0';
    }

    /** One move away and within the limits, but for the rank of its parity part. Empty if no move is found. */
    public Optional<Change> propose() {
        for (int tries = 0; tries < TRIES && !moves.isEmpty(); tries++) {
            Optional<Change> change = tryMove(moves.get(random.nextInt(moves.size()))::apply, 0);
            if (change.isPresent()) {
                return change;
            }
        }
        return Optional.empty();
    }

    /** Empty if the move changes nothing, breaks the mask, or leaves more than so many faults. */
    Optional<Change> tryMove(Consumer<Draft> move, int mostFaults) {
        reject();
        move.accept(this);
        BitSet changed = new BitSet();
        boolean inParity = false;
        for (int[] entry : undo) {
            char allowed = space.mask().at(entry[0], entry[1]);
            int edges = cells.edges(entry[0], entry[1]);
            if (allowed == Mask.FREE
                    ? edges > space.mask().mostParallel() && edges > Cells.count(entry[2])
                    : edges != allowed - '0') {
                return Optional.empty();
            }
            changed.set(entry[0]);
            inParity |= entry[1] >= space.informationColumns();
        }
        if ((!changed.isEmpty() || (stalledParts > 0 && !next.order().equals(from.order()))) && faults() > mostFaults) {
            return Optional.empty();
        }
        if (!changed.isEmpty()) {
            Row[] rows = from.rows().toArray(Row[]::new);
            changed.stream().forEach(row -> rows[row] = cells.toRow(row));
            next = next.withRows(List.of(rows));
            firstRow = Math.min(firstRow, changed.nextSetBit(0));
        }
        return next.equals(from)
                ? Optional.empty()
                : Optional.of(new Change(
                        from,
                        next,
                        firstRow,
                        member,
                        !changed.isEmpty() || !next.punctured().equals(from.punctured()),
                        inParity,
                        List.copyOf(undo)));
    }

    /** Proposes an earlier change once more. Empty if what it changed has changed since, or it now breaks a limit. */
    public Optional<Change> again(Change earlier) {
        return tryMove(draft -> repeat(earlier), 0);
    }

    private void repeat(Change earlier) {
        for (int[] edit : earlier.edits) {
            if (cells.get(edit[0], edit[1]) != edit[2]) {
                reject();
                return;
            }
            set(edit[0], edit[1], edit[3]);
        }
        Candidate before = earlier.parent;
        Candidate after = earlier.candidate;
        firstRow = earlier.firstRow;
        member = earlier.member;
        if (member >= 0) {
            from.visits()
                    .get(member)
                    .withChange(before.visits().get(member), after.visits().get(member))
                    .ifPresent(visits -> next = from.withVisits(member, visits));
        } else if (earlier.edits.isEmpty() && before.punctured().equals(from.punctured())) {
            from.order()
                    .withChange(before.order(), after.order())
                    .ifPresent(order ->
                            next = new Candidate(from.base(), from.rows(), after.punctured(), order, from.visits()));
        }
    }

    /** Takes a change if its parity part has full rank, and says whether it did. */
    public boolean accept(Change change) {
        boolean isSound =
                !change.inParity() || space.hasFullRank(change.candidate().rows());
        if (isSound) {
            keep();
        }
        return isSound;
    }

    void keep() {
        from = next;
        undo.clear();
    }

    void reject() {
        for (int i = undo.size() - 1; i >= 0; i--) {
            cells.set(undo.get(i)[0], undo.get(i)[1], undo.get(i)[2]);
        }
        undo.clear();
        next = from;
        firstRow = Integer.MAX_VALUE;
        member = -1;
    }

    public Candidate candidate() {
        return from;
    }

    /** How many edges the degrees and the cost are away from their limits. A column's least degree holds in the core. */
    int faults() {
        Degrees limits = space.degrees();
        int mostInRow = Math.min(limits.maxRow(), ErrorModel.MOST_EDGES_FOR_A_COLUMN * (leastInCore.length));
        int faults = costExcess();
        for (int row = 0; row < open.length; row++) {
            faults += Math.max(0, leastInRow[row] - cells.degree(row)) + Math.max(0, cells.degree(row) - mostInRow);
        }
        for (int column = 0; column < cells.columnDegrees.length; column++) {
            faults += Math.max(0, cells.columnDegrees[column] - limits.maxColumn());
            faults += column < leastInCore.length ? Math.max(0, leastInCore[column] - cells.coreDegrees[column]) : 0;
        }
        return faults;
    }

    int costExcess() {
        return space.costs()
                .excess(
                        stalledParts == 0 ? cells.rowCosts : cells.costsWithStalls(next.order(), stalledParts),
                        space.informationColumns(),
                        cells::edges);
    }

    /** This candidate with the changes that a sibling made to their elder; empty if both changed one cell, or a limit breaks. */
    public Optional<Change> crossedWith(Candidate sibling, Candidate elder) {
        return open.length == 0
                ? Optional.empty()
                : tryMove(draft -> copyChanges(new Cells(space, elder.rows()), new Cells(space, sibling.rows())), 0);
    }

    private void copyChanges(Cells before, Cells after) {
        for (int row = 0; row < open.length; row++) {
            for (int column : open[row]) {
                if (after.get(row, column) != before.get(row, column)) {
                    if (cells.get(row, column) != before.get(row, column)) {
                        reject();
                        return;
                    }
                    set(row, column, after.get(row, column));
                }
            }
        }
    }

    /** Rows with more edges come up more often. */
    int anyRow() {
        int row = 0;
        for (int left = random.nextInt(Math.max(1, Arrays.stream(cells.rowCosts).sum()));
                row + 1 < open.length && left >= cells.rowCosts[row];
                row++) {
            left -= cells.rowCosts[row];
        }
        return row;
    }

    /** Mostly one that the same members have. */
    int rowNear(int row) {
        int reach = random.nextInt(4) == 0 ? open.length : Math.max(space.coreRows(), row / 3);
        return random.nextInt(Math.max(0, row - reach), Math.min(open.length, row + reach + 1));
    }

    /** The column of one of a row's edges. */
    int anyEdge(int row) {
        Row own = from.rows().get(row);
        return own.degree() == 0 ? 0 : own.column(random.nextInt(own.degree()));
    }

    /** In an extension few columns are worth an edge, so half of the draws there go by the edges that a column has already. */
    int anyColumn(int row) {
        if (open[row].length == 0 || (row >= space.coreRows() && random.nextBoolean())) {
            return anyEdge(random.nextInt(open.length));
        }
        return open[row][random.nextInt(open[row].length)];
    }

    int anyGroup(int row) {
        return from.rows().get(row).check() == Check.CW && !space.freedom().cyclicGroups() ? random.nextInt(3) : 0;
    }

    boolean hasRoom(int row, int column) {
        return cells.edges(row, column) < space.mask().mostParallel();
    }

    void add(int row, int column, int group) {
        set(row, column, cells.get(row, column) + Cells.edgeOf(group));
    }

    /** Takes one edge out of a cell, and returns its group; 0 if the cell has none. */
    int drop(int row, int column) {
        int cell = cells.get(row, column);
        int group = 0;
        if (cell != 0) {
            for (int left = random.nextInt(Cells.count(cell)); left >= Cells.count(cell, group); group++) {
                left -= Cells.count(cell, group);
            }
            set(row, column, cell - Cells.edgeOf(group));
        }
        return group;
    }

    /** Two cells of a row trade their edges. */
    void swap(int row, int first, int second) {
        int held = cells.get(row, first);
        set(row, first, cells.get(row, second));
        set(row, second, held);
    }

    private void set(int row, int column, int cell) {
        if (cell != cells.get(row, column)) {
            undo.add(new int[] {row, column, cells.get(row, column), cell});
            cells.set(row, column, cell);
        }
    }

    void moveInOrder() {
        int place = random.nextInt(space.rows());
        firstRow = from.order().rows()[place];
        next = new Candidate(
                from.base(),
                from.rows(),
                from.punctured(),
                from.order().moved(place, random.nextInt(space.rows())),
                from.visits());
    }

    void changeVisits() {
        member = random.nextInt(from.visits().size());
        next = from.withVisits(
                member,
                from.visits()
                        .get(member)
                        .changed(space.rowsOf(space.freedom().tunedMembers().get(member)), random));
    }

    void movePuncture() {
        List<Integer> choices = space.freedom().puncturable();
        List<Integer> punctured = new ArrayList<>(from.punctured());
        int column = choices.get(random.nextInt(choices.size()));
        if (!punctured.contains(column)) {
            punctured.set(random.nextInt(punctured.size()), column);
            firstRow = 0;
            next = new Candidate(
                    from.base(), from.rows(), punctured.stream().sorted().toList(), from.order(), from.visits());
        }
    }
}
