package org.gldpc.evolution.models.internal;

import java.util.Arrays;
import java.util.List;
import org.gldpc.channel.Channel;
import org.gldpc.channel.internal.BiAwgn;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.code.internal.ColumnBits;
import org.gldpc.code.internal.SystematicForm;
import org.gldpc.platform.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Evolution with one number for each message: the reciprocal channel approximation (Chung, 2000). SNRs add at a column,
 * and their reciprocals add at a check. Well-weighted min-sum loses a little more where several inputs are weak at
 * once, which a term for each pair of inputs stands for. It is some hundred times cheaper than densities.
 */
public final class GaussianModel implements ErrorModel {
    /** Fitted so that 5G's rate 1/2 has the threshold that densities give it under fitted weights. */
    static final double MIN_SUM_LOSS = 0.05;

    private final ColumnBits bits;
    private final ColumnSnrs sentSnrs;
    private final int lifting;
    private final int[] information;
    private final double[] channel;
    private final double[] totals;
    private final double[] reciprocals;
    private final double[][] messages;
    private final GroupedRow[] layouts;
    private final @Nullable VectorGaussian lanes;

    /** What the last {@link #gather} added up. */
    private double sum;

    private double square;

    /** For graphs with the size, the sent bits and the information columns of this code. It serves one thread. */
    public GaussianModel(Code code, Channel over) {
        sentSnrs = new ColumnSnrs(code, over);
        bits = ColumnBits.of(code);
        lifting = code.lifting();
        information = code.information().isEmpty()
                ? informationBits(code)
                : code.information().stream().mapToInt(Integer::intValue).toArray();
        channel = new double[code.columns()];
        totals = new double[code.columns()];
        int mostDegree = GroupedRow.mostDegree(code);
        reciprocals = new double[mostDegree];
        messages = new double[code.rows().size()][mostDegree];
        layouts = code.rows().stream().map(GroupedRow::of).toArray(GroupedRow[]::new);
        lanes = Vectors.available() ? new VectorGaussian(layouts.length, code.columns(), information) : null;
    }

    private static int[] informationBits(Code code) {
        return Arrays.stream(SystematicForm.of(code).informationPositions())
                .map(bit -> bit / code.lifting())
                .distinct()
                .toArray();
    }

    /** A column that is partly sent gets the channel of the same capacity. */
    @Override
    public void setEsN0Db(double esN0Db) {
        double[] snrs = sentSnrs.at(esN0Db);
        Arrays.setAll(
                channel,
                column -> bits.sent(column) == lifting
                        ? snrs[column]
                        : bits.erased(column) == lifting
                                ? 0
                                : Reciprocal.withEquivocation(
                                        (bits.sent(column) * BiAwgn.equivocation(snrs[column]) + bits.erased(column))
                                                / lifting));
    }

    @Override
    public double logError(List<Row> rows, int[] order) {
        System.arraycopy(channel, 0, totals, 0, totals.length);
        for (int row = 0; row < messages.length; row++) {
            if (!layouts[row].row().equals(rows.get(row))) {
                layouts[row] = GroupedRow.of(rows.get(row));
            }
            Arrays.fill(messages[row], 0, layouts[row].columns().length, 0);
        }
        for (int row : order) {
            update(layouts[row], messages[row]);
        }
        double errors = Double.MIN_NORMAL;
        for (int column : information) {
            errors += error(totals[column]);
        }
        return StrictMath.log(errors / information.length);
    }

    @Override
    public double[] logErrors(List<List<Row>> graphs, List<int[]> orders) {
        return lanes == null ? ErrorModel.super.logErrors(graphs, orders) : lanes.logErrors(channel, graphs, orders);
    }

    private void update(GroupedRow layout, double[] sent) {
        int[] columns = layout.columns();
        gather(columns, sent, 0, layout.y());
        if (layout.row().check() == Check.SPC) {
            send(columns, sent, 0, layout.y(), sum, square);
            return;
        }
        double sumX = sum;
        double squareX = square;
        gather(columns, sent, layout.y(), layout.z());
        double sumY = sum;
        double squareY = square;
        gather(columns, sent, layout.z(), columns.length);
        double x = output(sumX, squareX);
        double y = output(sumY, squareY);
        double z = output(sum, square);
        double latentX = Reciprocal.of(y + z);
        double latentY = Reciprocal.of(x + z);
        double latentZ = Reciprocal.of(x + y);
        send(columns, sent, 0, layout.y(), sumX + latentX, squareX + latentX * latentX);
        send(columns, sent, layout.y(), layout.z(), sumY + latentY, squareY + latentY * latentY);
        send(columns, sent, layout.z(), columns.length, sum + latentZ, square + latentZ * latentZ);
    }

    private void gather(int[] columns, double[] sent, int from, int to) {
        double all = 0;
        double squares = 0;
        for (int edge = from; edge < to; edge++) {
            double own = Reciprocal.of(totals[columns[edge]] - sent[edge]);
            reciprocals[edge] = own;
            all += own;
            squares += own * own;
        }
        sum = all;
        square = squares;
    }

    private void send(int[] columns, double[] sent, int from, int to, double all, double squares) {
        for (int edge = from; edge < to; edge++) {
            double own = reciprocals[edge];
            double message = output(all - own, squares - own * own);
            totals[columns[edge]] += message - sent[edge];
            sent[edge] = message;
        }
    }

    /** The SNR of the # of some inputs, from the sum of their reciprocals and the sum of the squares of those. */
    private static double output(double sum, double square) {
        return Reciprocal.of(sum + MIN_SUM_LOSS * (sum * sum - square) / (sum + 1));
    }

    /** Q(sqrt(2 snr)), to 1%, by the form of Borjesson and Sundberg (1979). */
    static double error(double snr) {
        double square = 2 * Math.max(0, snr);
        return StrictMath.exp(-square / 2)
                / Math.sqrt(2 * Math.PI)
                / (0.661 * Math.sqrt(square) + 0.339 * Math.sqrt(square + 5.51));
    }
}
