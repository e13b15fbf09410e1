package org.gldpc.floors;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.floors.sets.internal.Hazard;
import org.gldpc.floors.sets.internal.TannerGraph;

/**
 * What a decoder has shown of the sets that it was tried on, as a rule for sets that it was not. The squared distance at which
 * a set fails is a sum of terms: one for its sent bits, and some for its unsatisfied checks, which weigh more in a small set.
 *
 * @param margin that of the SNR at which harm is reckoned
 * @param factors that of each term
 * @param byCheck for each row and label of an unsatisfied check, the logarithm of a further factor; a check whose other bits are weak does less for the set
 */
record HarmModel(double margin, double[] factors, double[] byCheck) implements Serializable {
    private static final int ROUNDS = 400;
    private static final int CORRECTING_ROUNDS = 6;

    /** No correction counts as so many sets. */
    private static final double CAUTION = 8;

    /** As weight, unsatisfied checks and squared distance. A word fails the best decoder at its weight, and the others are typical. */
    private static final double[][] PRIOR = {{10, 0, 10}, {25, 0, 25}, {20, 2, 30}, {6, 3, 40}};

    /** Least squares of the relative errors, with no factor under 0, one factor at a time. */
    static HarmModel fitted(List<Hazard> hazards, Code code, double margin) {
        TannerGraph graph = new TannerGraph(code);
        List<double[]> rows = Stream.concat(
                        Arrays.stream(PRIOR), hazards.stream().map(hazard -> new double[] {
                            hazard.weight(), graph.unsatisfied(hazard.bits()), Math.pow(hazard.distance(1), 2)
                        }))
                .map(seen -> Arrays.stream(terms(seen[0], seen[1]))
                        .map(term -> term / seen[2])
                        .toArray())
                .toList();
        double[] factors = new double[rows.get(0).length];
        for (int round = 0; round < ROUNDS; round++) {
            int term = round % factors.length;
            double missed = rows.stream()
                    .mapToDouble(row -> row[term] * (1 - sum(factors, row)))
                    .sum();
            factors[term] = Math.max(
                    0,
                    factors[term]
                            + missed
                                    / rows.stream()
                                            .mapToDouble(row -> row[term] * row[term])
                                            .sum());
        }
        List<int[]> kinds = hazards.stream()
                .map(hazard -> checkKinds(graph.syndrome(hazard.bits()), code.lifting()))
                .toList();
        double[] missed = rows.stream()
                .skip(PRIOR.length)
                .mapToDouble(row -> -StrictMath.log(sum(factors, row)))
                .toArray();
        return new HarmModel(
                margin, factors, corrections(kinds, missed, 4 * code.rows().size()));
    }

    /** The row and the label of each unsatisfied check, as one number. */
    static int[] checkKinds(Map<Integer, Integer> syndrome, int lifting) {
        return syndrome.entrySet().stream()
                .filter(check -> check.getValue() != 0)
                .mapToInt(check -> check.getKey() / lifting * 4 + check.getValue())
                .toArray();
    }

    /** Each kind of check in turn takes what the sets that have it still miss. A rare kind takes less. */
    private static double[] corrections(List<int[]> kinds, double[] missed, int count) {
        double[] corrections = new double[count];
        for (int round = 0; round < CORRECTING_ROUNDS * count; round++) {
            int kind = round % count;
            int[] times = kinds.stream()
                    .mapToInt(own ->
                            (int) Arrays.stream(own).filter(one -> one == kind).count())
                    .toArray();
            double pull = IntStream.range(0, times.length)
                            .mapToDouble(set -> times[set] * missed[set])
                            .sum()
                    - CAUTION * corrections[kind];
            double change =
                    pull / (CAUTION + Arrays.stream(times).map(one -> one * one).sum());
            corrections[kind] += change;
            Arrays.setAll(missed, set -> missed[set] - times[set] * change);
        }
        return corrections;
    }

    private static double[] terms(double weight, double unsatisfied) {
        double share = unsatisfied / Math.max(1, weight);
        return new double[] {weight, unsatisfied, share, unsatisfied * share};
    }

    private static double sum(double[] factors, double[] terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += factors[i] * terms[i];
        }
        return sum;
    }

    double harmOfAWord(int weight) {
        return harm(weight, 0, 0);
    }

    /** The correction is the sum of {@link #byCheck} over the unsatisfied checks. */
    double harm(int weight, int unsatisfied, double correction) {
        return StrictMath.exp(
                -margin * margin * sum(factors, terms(weight, unsatisfied)) * StrictMath.exp(correction) / 2);
    }
}
