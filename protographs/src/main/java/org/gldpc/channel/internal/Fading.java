package org.gldpc.channel.internal;

import org.gldpc.channel.Channel;
import org.jspecify.annotations.Nullable;

/** A gain of mean power 1 on each symbol, which the receiver knows. It is the length of a complex Gaussian number. */
public non-sealed interface Fading extends MediumLaw {
    /** Null for a channel that does not fade. */
    static @Nullable Fading of(Channel channel) {
        return MediumLaw.of(channel.medium()) instanceof Fading fading ? fading : null;
    }

    String name();

    /** Of the real part, and of the imaginary part. */
    double mean();

    /** Of each part. */
    double deviation();

    /** The density of the natural logarithm of the power gain. */
    double density(double logPower);
}
