package org.gldpc.cli.flags.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How bits fill symbols. {@link org.gldpc.query.internal.Request} gives the flags their meaning. */
@Subject("The channel")
public class SymbolFlags {
    @Option(
            names = "--modulation",
            paramLabel = "NAME",
            description =
                    "bpsk (the default), qpsk, 16qam, 64qam, 256qam or 1024qam. Es/N0 is for each symbol, and frames stand in the symbols' order.")
    @Nullable
    public String modulation;

    @Option(
            names = "--interleaver",
            paramLabel = "nr|none",
            description = "Which bits share a symbol (default: nr, which is 5G's).")
    @Nullable
    String interleaver;
}
