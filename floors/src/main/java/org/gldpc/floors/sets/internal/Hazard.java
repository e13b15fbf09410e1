package org.gldpc.floors.sets.internal;

import java.io.Serializable;

/**
 * A set of bits on which noise makes the decoder fail, with those of its cyclic shifts that are sent alike.
 *
 * @param bits the set, at shift 0
 * @param shifts the shifts that it stands for
 * @param weight its sent bits
 * @param reach how far noise must push the set before the decoder fails, as a share of the way to an LLR of 0
 */
public record Hazard(int[] bits, int[] shifts, int weight, double reach) implements Serializable {
    /** The standard deviations of noise that the push takes. */
    public double distance(double margin) {
        return reach * margin * Math.sqrt(weight);
    }

    /** A first guess at the BLER that it causes. */
    public double harm(double margin) {
        return shifts.length * Gaussian.tail(distance(margin));
    }

    public Hazard withReach(double value) {
        return new Hazard(bits, shifts, weight, value);
    }
}
