package org.gldpc.channel.internal;

/** Fading with no line of sight, whose power gain is exponential. */
record Rayleigh() implements Fading {
    @Override
    public String name() {
        return "Rayleigh fading";
    }

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double deviation() {
        return Math.sqrt(0.5);
    }

    @Override
    public double density(double logPower) {
        return StrictMath.exp(logPower - StrictMath.exp(logPower));
    }
}
