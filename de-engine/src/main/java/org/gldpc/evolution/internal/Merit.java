package org.gldpc.evolution.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.BaseMatrix;

/**
 * The figure of merit: the mean error of the information columns.
 *
 * @param information the columns averaged; empty if the code has no information set, and then all were
 */
public record Merit(double ber, List<Integer> information) {
    /**
     * Where the code names no information columns, takes the best set: parity columns are picked greedily, worst first
     * and punctured ones last, until they have full rank mod 2.
     */
    public static Merit of(Code code, double[] columnErrors) {
        List<Integer> information = code.information();
        if (information.isEmpty()) {
            Set<Integer> punctured = Set.copyOf(code.punctured());
            int[] worstFirst = IntStream.range(0, code.columns())
                    .boxed()
                    .sorted(Comparator.<Integer, Boolean>comparing(punctured::contains)
                            .thenComparingDouble(column -> -columnErrors[column])
                            .thenComparing(Comparator.reverseOrder()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            information = new BaseMatrix(code).informationColumns(worstFirst);
        }
        return over(information, columnErrors);
    }

    public static Merit over(List<Integer> information, double[] columnErrors) {
        DoubleStream errors = information.isEmpty()
                ? Arrays.stream(columnErrors)
                : information.stream().mapToDouble(column -> columnErrors[column]);
        return new Merit(errors.average().orElseThrow(), information);
    }
}
