package org.gldpc.evolution.models.internal;

/** Turns a set of {@link GraphLanes lanes} from bits into floats of 1 and 0, which a kernel multiplies by. */
final class LaneFlags {
    private static final float[] OF_BYTES = new float[Byte.SIZE << Byte.SIZE];

    static {
        for (int i = 0; i < OF_BYTES.length; i++) {
            OF_BYTES[i] = (i / Byte.SIZE) >> (i % Byte.SIZE) & 1;
        }
    }

    private LaneFlags() {}

    static void write(int lanes, float[] flags, int at) {
        for (int first = 0; first < GraphLanes.LANES; first += Byte.SIZE) {
            System.arraycopy(OF_BYTES, (lanes >> first & 0xFF) * Byte.SIZE, flags, at + first, Byte.SIZE);
        }
    }
}
