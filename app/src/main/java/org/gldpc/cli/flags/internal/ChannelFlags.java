package org.gldpc.cli.flags.internal;

import org.gldpc.query.internal.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the bits are sent over. {@link Request} gives the flags their meaning. */
@Subject("The channel")
public final class ChannelFlags extends SymbolFlags {
    @Option(
            names = "--channel",
            paramLabel = "awgn|rayleigh|bsc|bec",
            description = "Gaussian noise (the default), Rayleigh fading, flipped bits or erased bits.")
    @Nullable
    public String channel;

    @Option(
            names = "--demapper",
            paramLabel = "exact|max-log",
            description = "How a QAM symbol becomes LLRs (default: exact).")
    @Nullable
    String demapper;
}
