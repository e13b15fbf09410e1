package org.gldpc.floors.sets.internal;

import java.time.Duration;
import java.util.function.BiConsumer;
import org.gldpc.code.internal.Limits;

/** The time of one search, which tells a listener how much of it is used. */
public final class Clock {
    private final long start = System.nanoTime();
    private final double seconds;
    private final BiConsumer<Double, String> listener;

    public Clock(double minutes, BiConsumer<Double, String> listener) {
        Limits.requireRange("minutes", minutes, 1e-3, 1e5);
        seconds = 60 * minutes;
        this.listener = listener;
    }

    /** A clock for a share of this one's time, from now on. */
    public Clock part(double share) {
        return new Clock(Math.max(1e-3, share * seconds / 60), (own, activity) -> report(activity));
    }

    public double used() {
        return (System.nanoTime() - start) / 1e9 / seconds;
    }

    /** The seconds until this share of the time is used. */
    public double secondsUntil(double share) {
        return Math.max(0, share - used()) * seconds;
    }

    public double secondsOf(double share) {
        return share * seconds;
    }

    /** For one batch: as long as suits the workers, but not past a share of the time. */
    public Duration batch(Duration usual, double until) {
        return duration(Math.min(usual.toNanos() / 1e9, secondsUntil(until)));
    }

    /** For work that is counted instead. */
    public static final Duration ENDLESS = Duration.ofDays(365);

    public static Duration duration(double seconds) {
        return Duration.ofNanos((long) Math.max(1e6, 1e9 * seconds));
    }

    public void report(String activity) {
        listener.accept(Math.min(1, used()), activity);
    }
}
