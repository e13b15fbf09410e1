package org.gldpc.evolution.models.internal;

/** The plain twin of {@link VectorTails}. */
final class PlainTails implements TailKernel {
    private final float[] others = new float[WIDTH];

    @Override
    public void interpolate(float[] table, int corner, int line, float along, float across, float[] out, int at) {
        for (int i = 0; i < WIDTH; i++) {
            float near = table[corner + i] * (1 - along) + table[corner + WIDTH + i] * along;
            float far = table[corner + line + i] * (1 - along) + table[corner + line + WIDTH + i] * along;
            out[at + i] = near * (1 - across) + far * across;
        }
    }

    @Override
    public void prefixes(float[] tails, int from, int to, float[] prefixes) {
        TailKernel.setCertain(prefixes, from * WIDTH);
        for (int at = from * WIDTH; at < to * WIDTH; at += WIDTH) {
            multiply(prefixes, at, tails, at, prefixes, at + WIDTH);
        }
    }

    private static void multiply(float[] a, int atA, float[] b, int atB, float[] out, int at) {
        for (int i = 0; i < POINTS; i++) {
            float right = a[atA + i] * b[atB + i] + a[atA + POINTS + i] * b[atB + POINTS + i] + BIAS;
            out[at + POINTS + i] = a[atA + i] * b[atB + POINTS + i] + a[atA + POINTS + i] * b[atB + i] + BIAS;
            out[at + i] = right;
        }
    }

    @Override
    public void weighOthers(
            float[] tails, float[] prefixes, int from, int to, float[] outside, float[] weights, float[] sums) {
        for (int place = to - 1; place >= from; place--) {
            multiply(prefixes, place * WIDTH, outside, 0, others, 0);
            multiply(outside, 0, tails, place * WIDTH, outside, 0);
            float first = 0;
            float second = 0;
            for (int i = 0; i < WIDTH; i++) {
                first += others[i] * weights[i];
                second += others[i] * weights[WIDTH + i];
            }
            sums[2 * place] = first;
            sums[2 * place + 1] = second;
        }
    }
}
