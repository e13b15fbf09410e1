package org.gldpc.floors.sampling.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gaussian noise with a mean and a variance for each column, in place of the channel's 0 and 1. It is fitted to the failures,
 * which so become common (the cross-entropy method; Rubinstein, 1997).
 */
record Tilt(double[] means, double[] variances) implements Serializable {
    /** A column stands out from the others only by what it differs beyond so many standard errors. */
    private static final double DOUBT = 2;

    static Tilt none(int columns) {
        return new Tilt(
                new double[columns],
                DoubleStream.generate(() -> 1).limit(columns).toArray());
    }

    /**
     * The tilt of some failures.
     *
     * @param moments the mean noise of each column's heard bits, and then the mean of its square
     * @param heard the bits of each column that are sent
     * @param frames how many independent frames the moments are worth
     */
    static Tilt fitted(double[] moments, int[] heard, double frames) {
        int columns = heard.length;
        double[] means = steadied(Arrays.copyOf(moments, columns), heard, 0, 1 / frames);
        double[] variances = IntStream.range(0, columns)
                .mapToDouble(column -> moments[columns + column] - moments[column] * moments[column])
                .toArray();
        // A narrower noise than the channel's would hide the failures that the fit has not seen.
        return new Tilt(
                means,
                Arrays.stream(steadied(variances, heard, 1, 2 / frames))
                        .map(variance -> Math.max(1, variance))
                        .toArray());
    }

    private static double[] steadied(double[] values, int[] heard, double unheard, double varianceOfOneBit) {
        double common = IntStream.range(0, heard.length)
                        .mapToDouble(column -> heard[column] * values[column])
                        .sum()
                / Arrays.stream(heard).sum();
        return IntStream.range(0, heard.length)
                .mapToDouble(column -> heard[column] == 0
                        ? unheard
                        : common
                                + Math.copySign(
                                        Math.max(
                                                0,
                                                Math.abs(values[column] - common)
                                                        - DOUBT * Math.sqrt(varianceOfOneBit / heard[column])),
                                        values[column] - common))
                .toArray();
    }

    /** With so many dB more noise. */
    Tilt heated(double db) {
        return new Tilt(
                means,
                Arrays.stream(variances)
                        .map(variance -> variance * Math.pow(10, db / 10))
                        .toArray());
    }

    /** The geometric mean of the two densities: this at 1, and the channel's at 0. */
    Tilt faded(double share) {
        double[] faded = Arrays.stream(variances)
                .map(variance -> 1 / (1 + share * (1 / variance - 1)))
                .toArray();
        return new Tilt(
                IntStream.range(0, means.length)
                        .mapToDouble(column -> share * means[column] / variances[column] * faded[column])
                        .toArray(),
                faded);
    }

    /** The tilts from this one to none, so close that a step spreads the logarithms of the weights by about this much. */
    List<Tilt> fading(int[] heard, double spread) {
        List<Tilt> steps = new ArrayList<>();
        for (double share = 1; share > 0; share -= spread / slope(faded(share), heard)) {
            steps.add(faded(share));
        }
        steps.add(faded(0));
        return steps;
    }

    /** The standard deviation, under another tilt, of the logarithm of this density over the channel's. */
    private double slope(Tilt under, int[] heard) {
        return Math.sqrt(IntStream.range(0, heard.length)
                .mapToDouble(column -> {
                    double bend = 1 / variances[column] - 1;
                    double linear = means[column] / variances[column] - bend * under.means[column];
                    double variance = under.variances[column];
                    return heard[column] * variance * (linear * linear + bend * bend * variance / 2);
                })
                .sum());
    }

    /** But for a constant, the logarithm of the density of a frame with these moments, which are those of {@link #fitted}. */
    double logDensity(double[] moments, int[] heard) {
        double sum = 0;
        for (int column = 0; column < heard.length; column++) {
            double mean = means[column];
            double squares = moments[heard.length + column] - 2 * mean * moments[column] + mean * mean;
            sum -= heard[column] * (squares / variances[column] + Math.log(variances[column])) / 2;
        }
        return sum;
    }
}
