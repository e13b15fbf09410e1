package org.gldpc.study.internal;

import java.util.OptionalDouble;

/** Guesses the time that some work still takes, from how its share has grown since this was made. */
public final class TimeLeft {
    private static final double LEAST_SECONDS = 1;

    private long start;
    private double firstShare = -1;

    /** Empty while the share is negative, or has not grown for long enough. */
    public OptionalDouble seconds(double share) {
        if (firstShare < 0 || share < firstShare) {
            firstShare = share;
            start = System.nanoTime();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return share > firstShare && seconds > LEAST_SECONDS
                ? OptionalDouble.of(seconds * (1 - share) / (share - firstShare))
                : OptionalDouble.empty();
    }
}
