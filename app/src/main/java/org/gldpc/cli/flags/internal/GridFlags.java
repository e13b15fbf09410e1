package org.gldpc.cli.flags.internal;

import org.gldpc.query.internal.Request;
import picocli.CommandLine.Option;

/** The quantization of density evolution. {@link Request} gives the flags their meaning. */
@Subject("The grid of evolution")
public final class GridFlags {
    @Option(names = "--step", paramLabel = "LLR", description = "The width of a bin (default: 0.05).")
    public double step;

    @Option(names = "--clip", paramLabel = "LLR", description = "The largest magnitude (default: 20).")
    public double clip;
}
