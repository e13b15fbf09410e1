package org.gldpc.codec.internal;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Schedule;
import org.gldpc.code.Visit;

/**
 * Both schedules in float lanes, for any check rule.
 *
 * <p>Java's float minimum and maximum are slow, for the sake of NaN. Magnitudes order as their bits do, so the rules
 * compare them as integers.
 */
abstract class FloatKernel extends LaneKernel {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    static final int LANES = FLOATS.length();
    static final int ORIGIN = 12;
    static final int SIGN = Integer.MIN_VALUE;
    static final int MAGNITUDE = Integer.MAX_VALUE;

    float alpha;
    float offset;
    final float[] values;
    final float[] messages;
    /** -1 in the lanes whose old messages count, and 0 in those of a new frame. */
    final float[] minusKeep = new float[LANES];

    private final boolean flooding;
    /** For each deferred layer, the homes of the columns that it meets. */
    private final int[][] layerHomes;

    private final int[] flags = new int[LANES];

    FloatKernel(Code code, DecoderPlan plan) {
        super(code, plan, LANES, Float.BYTES);
        values = new float[layout.routes.size];
        messages = new float[ORIGIN + source.length * LANES];

        flooding = plan.schedule() == Schedule.FLOODING;
        layerHomes = flooding || !layout.deferred
                ? new int[][] {layout.home}
                : code.rows().stream()
                        .map(row -> Arrays.stream(row.columns())
                                .distinct()
                                .map(column -> layout.home[column])
                                .toArray())
                        .toArray(int[][]::new);
    }

    /** Reads each step's source, replaces its message, and writes its input plus that message to its target. */
    abstract void updateRow(int row, boolean cw);

    @Override
    final void ignoreMessages(long slots) {
        for (int lane = 0; lane < LANES; lane++) {
            minusKeep[lane] = (slots >>> (lane & layout.frames - 1) & 1) - 1;
        }
    }

    @Override
    final void clearMessages() {
        Arrays.fill(messages, 0);
    }

    @Override
    final void weigh(Visit visit) {
        alpha = (float) visit.alpha();
        offset = (float) visit.offset();
    }

    @Override
    final void update(int row) {
        updateRow(row, layout.isCw[row]);
        if (flooding && row == layout.isCw.length - 1) {
            addChanges(0, source.length, layout.home);
        } else if (layout.deferred && !flooding) {
            addChanges(layout.firstStep[row], layout.firstStep[row + 1], layerHomes[row]);
        }
    }

    private void addChanges(int from, int to, int[] homes) {
        for (int step = from; step < to; step++) {
            FloatVector.fromArray(FLOATS, values, target[step])
                    .sub(FloatVector.fromArray(FLOATS, values, source[step]))
                    .intoArray(values, target[step]);
        }
        // The halos collect the changes that run past a column's end.
        for (int i = 0; layout.hasHalos && i < homes.length; i++) {
            FloatVector.zero(FLOATS).intoArray(values, homes[i] + layout.span);
        }
        for (int step = from; step < to; step++) {
            FloatVector.fromArray(FLOATS, values, target[step])
                    .add(FloatVector.fromArray(FLOATS, values, source[step]))
                    .intoArray(values, source[step]);
        }
        for (int i = 0; layout.hasHalos && i < homes.length; i++) {
            FloatVector head = FloatVector.fromArray(FLOATS, values, homes[i])
                    .add(FloatVector.fromArray(FLOATS, values, homes[i] + layout.span));
            head.intoArray(values, homes[i]);
            head.intoArray(values, homes[i] + layout.span);
        }
    }

    @Override
    final void copyHalos(int[] starts, int from, int to) {
        for (int i = from; i < to; i++) {
            FloatVector.fromArray(FLOATS, values, starts[i]).intoArray(values, starts[i] + layout.span);
        }
    }

    @Override
    final void place(int slot, float[] llrs, float deviation) {
        if (layout.frames == 1) {
            copyRotated(llrs, values);
        } else {
            for (int bit = 0; bit < layout.place.length; bit++) {
                values[layout.place[bit] + slot] = llrs[bit];
            }
        }
    }

    @Override
    final long lanesNotPositive(int from, int to) {
        IntVector least = IntVector.broadcast(INTS, 1);
        for (int i = from; i < to; i++) {
            least = least.min(
                    FloatVector.fromArray(FLOATS, values, stance.wordSources[i]).reinterpretAsInts());
        }
        least.max(0).sub(1).intoArray(flags, 0);
        return negativeFlags();
    }

    @Override
    final long lanesFailing(int from, int to) {
        IntVector.zero(INTS).intoArray(flags, 0);
        for (int check = from; check < to; check++) {
            IntVector parity = IntVector.zero(INTS);
            for (int i = stance.checkEnds[check]; i < stance.checkEnds[check + 1]; i++) {
                parity = parity.lanewise(
                        VectorOperators.XOR,
                        FloatVector.fromArray(FLOATS, values, stance.checkSources[i])
                                .reinterpretAsInts());
            }
            parity.or(IntVector.fromArray(INTS, flags, 0)).intoArray(flags, 0);
        }
        return negativeFlags();
    }

    private long negativeFlags() {
        long mask = 0;
        for (int lane = 0; lane < LANES; lane++) {
            mask |= (long) (flags[lane] >>> 31) << lane;
        }
        return mask;
    }

    @Override
    public final void read(int slot, float[] posterior) {
        for (int column = 0, at = 0; column < layout.home.length; column++) {
            for (int bit = 0; bit < layout.lifting; bit++) {
                posterior[at++] = values[stance.place(column, bit) + slot];
            }
        }
    }
}
