package org.gldpc.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gldpc.channel.internal.BitLevels;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Limits;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.lifting.internal.EdgeTable;
import org.gldpc.search.internal.Degrees;
import org.gldpc.search.internal.Shape;
import org.jspecify.annotations.Nullable;

/** Chooses, among the {@link Shapes} that a spec allows and its cost pays for, those that its islands search in. */
record ShapeChoice(Shapes all, long maxCost, Degrees degrees) {
    private static final int MOST_ROWS = Shapes.MOST_ROWS;
    private static final int MOST_COLUMNS = Shapes.MOST_COLUMNS;
    private static final int MOST_PUNCTURED_TRIED = 4;
    private static final int SHAPES_TRIED = 6;
    private static final double FAIR_PENALTY = 1;
    private static final int UNPUNCTURED_TRIED = 3;
    /** A second shape gets an island if its penalty is within this of the best. */
    private static final double CLOSE_PENALTY = 0.3;

    static final String[] KEYS = {"rows", "columns", "punctured", "lifting"};

    /** The spec's own base, or that of its starting code, or else those that look best. */
    List<Shape> read(Fields file, @Nullable Code start, boolean tuned) {
        Fields base = file.object("base", KEYS);
        int lifting = base.integer("lifting", file.integer("lifting", 0, 1, Limits.LIFTING), 1, Limits.LIFTING);
        if (start != null) {
            return affordable(List.of(agreed(file.about("start", () -> ofStart(start, lifting)), file, base)));
        }
        List<Shape> candidates = affordable(matching(base, file.has("base") ? "base" : "lifting", lifting));
        List<Shape> shapes = new ArrayList<>(List.of(candidates.get(0)));
        if (file.has("otherBases")) {
            file.objects("otherBases", KEYS)
                    .forEach(other -> shapes.add(affordable(
                                    matching(other, "otherBases", other.integer("lifting", lifting, 1, Limits.LIFTING)))
                            .get(0)));
        } else if (tuned) {
            return varied(candidates);
        } else if (BitLevels.followThePlace(all.channel()) && !file.has("base")) {
            return forLevels(candidates);
        } else if (!file.has("base")
                && candidates.size() > 1
                && all.penalty(candidates.get(1)) < all.penalty(candidates.get(0)) + CLOSE_PENALTY) {
            shapes.add(candidates.get(1));
        }
        return List.copyOf(shapes);
    }

    /** Few iterations favour few punctured columns, which no rule of thumb foresees. So each number of them gets its best shape. */
    private List<Shape> varied(List<Shape> candidates) {
        List<Shape> fair = candidates.stream()
                .filter(shape -> all.penalty(shape) < all.penalty(candidates.get(0)) + FAIR_PENALTY)
                .toList();
        Set<Integer> counts = new HashSet<>();
        List<Shape> firsts = fair.stream()
                .filter(shape -> shape.punctured() <= MOST_PUNCTURED_TRIED && counts.add(shape.punctured()))
                .toList();
        return Stream.concat(firsts.stream(), fair.stream())
                .distinct()
                .limit(SHAPES_TRIED)
                .toList();
    }

    /** The weak bit levels do the work of punctured columns, so most of the shapes have none. */
    private static List<Shape> forLevels(List<Shape> candidates) {
        return Stream.concat(
                        candidates.stream()
                                .filter(shape -> shape.punctured() == 0)
                                .limit(UNPUNCTURED_TRIED),
                        candidates.stream()
                                .filter(shape -> shape.punctured() > 0)
                                .limit(1))
                .toList();
    }

    private static Shape agreed(Shape shape, Fields file, Fields base) {
        boolean agrees = base.integer("rows", shape.rows(), 1, MOST_ROWS) == shape.rows()
                && base.integer("columns", shape.columns(), 1, MOST_COLUMNS) == shape.columns()
                && base.integer("punctured", shape.punctured(), 0, MOST_COLUMNS) == shape.punctured();
        if (!agrees || (file.has("otherBases") && !file.raw("otherBases").isEmpty())) {
            throw new FieldException("base", "the starting code sets the base, %s; remove base and otherBases", shape);
        }
        return shape;
    }

    private Shape ofStart(Code start, int lifting) {
        if (start.rows().stream().anyMatch(row -> row.check() != all.check())
                || new EdgeTable(start).hasParallelEdges()) {
            throw new InvalidInputException(
                    "a search starts only from a code of %s rows alone, without parallel edges; set check to match, and remove parallel edges with `gldpc lift`",
                    all.check());
        }
        return all
                .fitting(start.rows().size(), start.columns(), start.punctured().size(), lifting)
                .stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "%s cannot be lifted to [%d, %d] (a base has at most %d rows and %d columns); change n and k, or start from a code of that rate",
                        start, all.n(), all.k(), MOST_ROWS, MOST_COLUMNS));
    }

    private List<Shape> matching(Fields base, String key, int lifting) {
        int rows = base.integer("rows", 0, 1, MOST_ROWS);
        int columns = base.integer("columns", 0, 2, MOST_COLUMNS);
        int punctured = base.integer("punctured", -1, 0, MOST_COLUMNS);
        List<Shape> shapes = all.fitting(rows, columns, punctured, lifting);
        if (!shapes.isEmpty()) {
            return shapes;
        }
        Optional<Shape> nearest = all.fitting(0, 0, -1, 0).stream()
                .min(Comparator.comparingDouble(shape -> all.penalty(shape) / 10
                        + distance(shape.rows(), rows)
                        + distance(shape.columns(), columns)
                        + distance(shape.lifting(), lifting)));
        String asked = (rows > 0 ? " of " + rows + " " + all.check() + " rows" : "")
                + (columns > 0 ? " with " + columns + " columns" : "")
                + (punctured >= 0 ? ", " + punctured + " punctured," : "")
                + (lifting > 0 ? " lifted by " + lifting : "");
        throw new FieldException(
                key,
                "no base%s gives [%d, %d] within %d rows and %d columns; %s",
                asked,
                all.n(),
                all.k(),
                MOST_ROWS,
                MOST_COLUMNS,
                nearest.map(shape -> "leave it out to have one chosen, or use " + shape)
                        .orElse("choose a less extreme rate"));
    }

    private static double distance(int value, int asked) {
        return asked == 0 ? 0 : Math.abs(StrictMath.log((double) value / asked));
    }

    private List<Shape> affordable(List<Shape> shapes) {
        List<Shape> possible = shapes.stream()
                .filter(shape -> degrees.leastEdges(shape) <= degrees.mostEdges(shape))
                .toList();
        if (possible.isEmpty()) {
            throw new FieldException(
                    "degrees",
                    "no base that fits, such as %s, can keep the limits on degrees; widen them",
                    shapes.get(0));
        }
        List<Shape> paid = possible.stream()
                .filter(shape -> shape.costOf(degrees.leastEdges(shape)) <= maxCost)
                .toList();
        if (paid.isEmpty()) {
            long least = possible.stream()
                    .mapToLong(shape -> shape.costOf(degrees.leastEdges(shape)))
                    .min()
                    .orElseThrow();
            throw new FieldException(
                    "maxCost",
                    "a cost of %d is too low for any [%d, %d] code of this spec, which needs at least %d; raise maxCost (good codes cost 3 to 4 times n)",
                    maxCost,
                    all.n(),
                    all.k(),
                    least);
        }
        return paid;
    }
}
