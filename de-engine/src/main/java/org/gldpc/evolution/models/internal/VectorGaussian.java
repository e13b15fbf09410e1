package org.gldpc.evolution.models.internal;

import static org.gldpc.evolution.models.internal.GraphLanes.LANES;
import static org.gldpc.evolution.models.internal.GraphLanes.at;
import static org.gldpc.platform.internal.MultiplyAdd.Lanes.fma;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Row;

/** The {@link GaussianModel}, which is its plain twin, with one graph in each lane of a vector. */
final class VectorGaussian {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int STEP = FLOATS.length();

    private final VectorReciprocal reciprocal = new VectorReciprocal();
    private final GraphLanes graph;
    private final VisitLanes visits = new VisitLanes();
    private final int[] information;
    private final float[] totals;
    private final float[] visiting = new float[at(1)];

    /** For each group of a row: the sum of its reciprocals, the sum of their squares, and what it sends to the latent node. */
    private final float[] sums = new float[at(3)];

    private final float[] squares = new float[at(3)];
    private final float[] latent = new float[at(3)];
    private float[] messages = {};
    private float[] values = {};

    VectorGaussian(int rows, int columns, int[] information) {
        graph = new GraphLanes(rows, columns);
        this.information = information;
        totals = new float[at(columns)];
    }

    /** The reciprocal of a column's SNR stands for its error, of which it is about three times. */
    double[] logErrors(double[] channel, List<List<Row>> graphs, List<int[]> orders) {
        graph.load(graphs);
        visits.load(orders);
        int floats = at(Math.max(graph.edges(), information.length));
        if (messages.length < floats) {
            messages = new float[2 * floats];
            values = new float[2 * floats];
        }
        Arrays.fill(messages, 0, floats, 0);
        for (int column = 0; column < channel.length; column++) {
            Arrays.fill(totals, at(column), at(column + 1), (float) channel[column]);
        }
        for (int place = 0; place < visits.count; place++) {
            LaneFlags.write(visits.laneBits[place], visiting, at(0));
            update(visits.rows[place]);
        }
        for (int i = 0; i < information.length; i++) {
            System.arraycopy(totals, at(information[i]), values, at(i), LANES);
        }
        reciprocal.apply(values, at(information.length));
        double[] logs = new double[graphs.size()];
        for (int lane = 0; lane < logs.length; lane++) {
            float errors = 0;
            for (int i = 0; i < information.length; i++) {
                errors += values[at(i) + lane] / (3 + 2 * values[at(i) + lane]);
            }
            logs[lane] = StrictMath.log(errors / information.length);
        }
        return logs;
    }

    private void update(int row) {
        int[] starts = graph.starts;
        int first = starts[3 * row];
        int end = starts[3 * row + 3];
        int groups = graph.isCw[row] ? 3 : 1;
        read(first, end);
        reciprocal.apply(values, at(end - first));
        for (int group = 0; group < groups; group++) {
            gather(first, starts[3 * row + group], starts[3 * row + group + 1], at(group));
        }
        if (groups > 1) {
            passLatentNode();
        }
        for (int group = 0; group < groups; group++) {
            leaveOwnOut(starts[3 * row + group] - first, starts[3 * row + group + 1] - first, at(group));
        }
        reciprocal.apply(values, at(end - first));
        send(first, end);
    }

    private void read(int first, int end) {
        int[] columnOf = graph.columnOf;
        for (int edge = first; edge < end; edge++) {
            for (int lane = 0; lane < LANES; lane += STEP) {
                FloatVector.fromArray(FLOATS, totals, at(columnOf[edge]) + lane)
                        .sub(FloatVector.fromArray(FLOATS, messages, at(edge) + lane))
                        .intoArray(values, at(edge - first) + lane);
            }
        }
    }

    private void gather(int first, int from, int to, int group) {
        float[] present = graph.present;
        for (int lane = 0; lane < LANES; lane += STEP) {
            FloatVector sum = FloatVector.zero(FLOATS);
            FloatVector square = sum;
            for (int edge = from; edge < to; edge++) {
                FloatVector own = FloatVector.fromArray(FLOATS, values, at(edge - first) + lane)
                        .mul(FloatVector.fromArray(FLOATS, present, at(edge) + lane));
                sum = sum.add(own);
                square = fma(own, own, square);
            }
            sum.intoArray(sums, group + lane);
            square.intoArray(squares, group + lane);
            withLoss(sum, square).intoArray(latent, group + lane);
        }
    }

    /** Each group gets the sum of what the other two send, as one more input. */
    private void passLatentNode() {
        reciprocal.apply(latent, latent.length);
        for (int lane = 0; lane < LANES; lane += STEP) {
            FloatVector x = FloatVector.fromArray(FLOATS, latent, at(0) + lane);
            FloatVector y = FloatVector.fromArray(FLOATS, latent, at(1) + lane);
            FloatVector z = FloatVector.fromArray(FLOATS, latent, at(2) + lane);
            y.add(z).intoArray(latent, at(0) + lane);
            x.add(z).intoArray(latent, at(1) + lane);
            x.add(y).intoArray(latent, at(2) + lane);
        }
        reciprocal.apply(latent, latent.length);
        for (int place = at(0); place < latent.length; place += STEP) {
            FloatVector own = FloatVector.fromArray(FLOATS, latent, place);
            FloatVector.fromArray(FLOATS, sums, place).add(own).intoArray(sums, place);
            fma(own, own, FloatVector.fromArray(FLOATS, squares, place)).intoArray(squares, place);
        }
    }

    /** A lane that lacks an edge gets nonsense there, which {@link #send} drops. */
    private void leaveOwnOut(int from, int to, int group) {
        for (int lane = 0; lane < LANES; lane += STEP) {
            FloatVector sum = FloatVector.fromArray(FLOATS, sums, group + lane);
            FloatVector square = FloatVector.fromArray(FLOATS, squares, group + lane);
            for (int place = at(from) + lane; place < at(to); place += LANES) {
                FloatVector own = FloatVector.fromArray(FLOATS, values, place);
                withLoss(sum.sub(own), square.sub(own.mul(own))).intoArray(values, place);
            }
        }
    }

    private void send(int first, int end) {
        int[] columnOf = graph.columnOf;
        float[] present = graph.present;
        for (int edge = first; edge < end; edge++) {
            for (int lane = 0; lane < LANES; lane += STEP) {
                int column = at(columnOf[edge]) + lane;
                FloatVector sent = FloatVector.fromArray(FLOATS, messages, at(edge) + lane);
                FloatVector change = FloatVector.fromArray(FLOATS, values, at(edge - first) + lane)
                        .sub(sent)
                        .mul(FloatVector.fromArray(FLOATS, present, at(edge) + lane))
                        .mul(FloatVector.fromArray(FLOATS, visiting, at(0) + lane));
                sent.add(change).intoArray(messages, at(edge) + lane);
                FloatVector.fromArray(FLOATS, totals, column).add(change).intoArray(totals, column);
            }
        }
    }

    private static FloatVector withLoss(FloatVector sum, FloatVector square) {
        return sum.add(
                sum.mul(sum).sub(square).mul((float) GaussianModel.MIN_SUM_LOSS).div(sum.add(1)));
    }
}
