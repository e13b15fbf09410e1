package org.gldpc.floors.sampling.internal;

import java.util.random.RandomGenerator;
import org.gldpc.floors.sets.internal.NoisyDecoder;

/** Draws the noise of a {@link Tilt}, and moves within it. It serves one thread. */
final class TiltedNoise {
    /** The range of the share of the noise that one move draws anew. */
    private static final double LEAST_CHANGE = 0.008;

    private static final double MOST_CHANGE = 0.25;

    private final NoisyDecoder decoder;
    private final float[] means;
    private final float[] deviations;

    TiltedNoise(Tilt tilt, NoisyDecoder decoder) {
        this.decoder = decoder;
        means = new float[decoder.strength.length];
        deviations = new float[means.length];
        for (int bit = 0; bit < means.length; bit++) {
            means[bit] = (float) tilt.means()[bit / decoder.circulants.lifting];
            deviations[bit] = (float) Math.sqrt(tilt.variances()[bit / decoder.circulants.lifting]);
        }
    }

    void draw(float[] into) {
        decoder.draw(into);
        for (int bit = 0; bit < means.length; bit++) {
            into[bit] = means[bit] + deviations[bit] * into[bit];
        }
    }

    /**
     * Either all bits change a little or a few change wholly, and both ways keep the distribution. So a walk that takes each
     * move which still fails stays true to the failures.
     */
    void move(float[] from, float[] to, RandomGenerator random) {
        double share = LEAST_CHANGE * Math.pow(MOST_CHANGE / LEAST_CHANGE, random.nextDouble());
        if (random.nextBoolean()) {
            float kept = (float) (1 - share);
            float fresh = (float) Math.sqrt(1 - (double) kept * kept);
            decoder.draw(to);
            for (int bit = 0; bit < means.length; bit++) {
                to[bit] = means[bit] + kept * (from[bit] - means[bit]) + fresh * deviations[bit] * to[bit];
            }
            return;
        }
        int count = (int) Math.ceil(share * means.length);
        decoder.draw(decoder.spare, count);
        System.arraycopy(from, 0, to, 0, means.length);
        for (int i = 0; i < count; i++) {
            int bit = random.nextInt(means.length);
            to[bit] = means[bit] + deviations[bit] * decoder.spare[i];
        }
    }
}
