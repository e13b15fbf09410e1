package org.gldpc.cli.flags.internal;

import org.gldpc.query.internal.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a decoder. {@link Request} gives them their meaning: any of them sets a code's own decoder aside. */
@Subject("The decoder")
public final class DecoderFlags {
    @Option(names = "--rule", paramLabel = "min-sum|sum-product", description = "The check rule (default: min-sum).")
    @Nullable
    public String rule;

    @Option(
            names = "--schedule",
            paramLabel = "layered|flooding",
            description = "The order of updates (default: layered).")
    @Nullable
    String schedule;

    @Option(names = "--iterations", paramLabel = "I", description = "The most iterations (default: 50).")
    public int iterations;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description =
                    "The factor on check messages (default: 0.75, and 1 for sum-product). `threshold` also takes best.")
    @Nullable
    public String alpha;

    @Option(
            names = "--offset",
            paramLabel = "B",
            description = "Taken from a message's magnitude before alpha (default: 0).")
    public double offset;

    @Option(
            names = "--bits",
            paramLabel = "C,M,P",
            description = "Decode in integers: the bits of a channel LLR, a message and a posterior, such as 5,5,7.")
    @Nullable
    public String bits;

    @Option(
            names = "--llr-step",
            paramLabel = "D",
            description = "The LLR of one unit, with --bits (default: 0.5 for 5 channel bits; `tune` chooses it).")
    public double llrStep;
}
