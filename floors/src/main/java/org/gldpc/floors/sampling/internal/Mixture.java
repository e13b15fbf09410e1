package org.gldpc.floors.sampling.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.gldpc.floors.sets.internal.Hazard;
import org.gldpc.floors.sets.internal.NoisyDecoder;

/**
 * The noise of importance sampling at one SNR: Gaussian, with its mean moved onto one shift of one hazard. A frame is weighed
 * against the whole mixture, so a failure that several hazards explain counts once.
 *
 * @param odds how often each hazard is chosen; they sum to 1
 * @param cutoff the likelihood ratio at which a failure counts half to the hazards, and half to the {@link Splitting rest}
 */
public record Mixture(double esN0Db, List<Hazard> hazards, double[] odds, double cutoff) implements Serializable {
    /** A term that is so many nats under 1 changes nothing. */
    private static final double NEGLIGIBLE = 12;

    /** Keeps the ratio finite. A frame that is this much likelier weighs nothing anyway. */
    private static final double MOST_NATS = 600;

    /** From this many shifts on, whole columns are summed at once. */
    private static final int MANY_SHIFTS = 24;

    /** No frame may carry more than this share of the BLER. What would weigh more is left to the splitting. */
    private static final double MOST_SHARE_OF_A_FRAME = 0.08;

    /** Below 1, so that hazards whose harm is underrated get their frames too. */
    private static final double TEMPER = 0.7;

    /**
     * The mixture of as many of the worst hazards as a cost allows.
     *
     * @param failures about how many plain simulation would see in the frames that the mixture will get
     */
    public static Mixture of(
            double esN0Db, List<Hazard> hazards, ToDoubleFunction<Hazard> harm, double mostCost, double failures) {
        double[] cost = {0};
        List<Map.Entry<Hazard, Double>> worst = hazards.stream()
                .map(hazard -> Map.entry(hazard, harm.applyAsDouble(hazard)))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<Hazard, Double>comparingByValue().reversed())
                .takeWhile(entry -> (cost[0] += costOf(entry.getKey())) <= mostCost)
                .toList();
        double[] odds = worst.stream()
                .mapToDouble(entry -> Math.pow(entry.getValue(), TEMPER))
                .toArray();
        double total = Arrays.stream(odds).sum();
        Arrays.setAll(odds, i -> odds[i] / total);
        return new Mixture(
                esN0Db, worst.stream().map(Map.Entry::getKey).toList(), odds, 1 / (MOST_SHARE_OF_A_FRAME * failures));
    }

    /** The share of a failure with this likelihood ratio that is left to the rest. */
    double restShare(double ratio) {
        return ratio < 1 ? 1 : cutoff / (ratio + cutoff);
    }

    /** The additions that weighing one frame takes for a hazard. */
    private static int costOf(Hazard hazard) {
        return (hazard.bits().length + 4) * hazard.shifts().length / (hazard.shifts().length < MANY_SHIFTS ? 1 : 3)
                + 16;
    }

    /** Draws and weighs frames on one thread. */
    public final class Sampler {
        /** Each hazard's part of the likelihood ratio of the frame that was weighed last. */
        final double[] parts = new double[hazards.size()];

        private final NoisyDecoder decoder;
        private final int lifting;
        private final double margin = NoisyDecoder.margin(esN0Db);
        private final double[] cumulative = odds.clone();

        /** For each hazard, the log of one shift's term where the noise is 0. */
        private final double[] logTerms = new double[hazards.size()];

        /** Each column twice over, so that a shift needs no remainder. */
        private final float[] doubled;

        private final float[] run;
        private final float[] sums;

        public Sampler(NoisyDecoder decoder) {
            this.decoder = decoder;
            lifting = decoder.circulants.lifting;
            doubled = new float[2 * decoder.strength.length];
            run = new float[lifting];
            sums = new float[lifting];
            for (int i = 0; i < logTerms.length; i++) {
                Hazard hazard = hazards.get(i);
                logTerms[i] = Math.log(odds[i] / hazard.shifts().length) - Math.pow(hazard.distance(margin), 2) / 2;
                cumulative[i] += i == 0 ? 0 : cumulative[i - 1];
            }
        }

        public void draw(float[] noise, RandomGenerator random) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
            Hazard hazard = hazards.get(found < 0 ? -found - 1 : found);
            int shift = hazard.shifts()[random.nextInt(hazard.shifts().length)];
            decoder.draw(noise);
            for (int bit : hazard.bits()) {
                int moved = decoder.circulants.shifted(bit, shift);
                noise[moved] -= (float) (hazard.reach() * margin * decoder.strength[moved]);
            }
        }

        /** How much likelier the mixture makes this noise than the channel does. */
        public double ratio(float[] noise) {
            for (int first = 0; first < decoder.strength.length; first += lifting) {
                for (int bit = first; bit < first + lifting; bit++) {
                    doubled[first + bit] = noise[bit] * decoder.strength[bit];
                    doubled[first + bit + lifting] = doubled[first + bit];
                }
            }
            double ratio = 0;
            for (int i = 0; i < parts.length; i++) {
                Hazard hazard = hazards.get(i);
                sumOverShifts(hazard);
                double push = hazard.reach() * margin;
                parts[i] = 0;
                for (int shift : hazard.shifts()) {
                    double logTerm = logTerms[i] - push * sums[shift];
                    parts[i] += logTerm > -NEGLIGIBLE ? Math.exp(Math.min(MOST_NATS, logTerm)) : 0;
                }
                ratio += parts[i];
            }
            return ratio;
        }

        private void sumOverShifts(Hazard hazard) {
            if (hazard.shifts().length < MANY_SHIFTS) {
                for (int shift : hazard.shifts()) {
                    sums[shift] = 0;
                }
            } else {
                Arrays.fill(sums, 0);
            }
            for (int bit : hazard.bits()) {
                addShifts(2 * bit - bit % lifting, hazard.shifts());
            }
        }

        private void addShifts(int start, int[] shifts) {
            if (shifts.length < MANY_SHIFTS) {
                for (int shift : shifts) {
                    sums[shift] += doubled[start + shift];
                }
                return;
            }
            // The compiler vectorizes a sum only where both arrays have the same index.
            System.arraycopy(doubled, start, run, 0, lifting);
            for (int shift = 0; shift < lifting; shift++) {
                sums[shift] += run[shift];
            }
        }
    }
}
