package org.gldpc.cli.flags.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A degree distribution in the place of a CODE. {@link org.gldpc.query.internal.Request} gives the flags their meaning. */
@Subject("Reading the code")
public final class EnsembleFlags {
    @Option(
            names = "--lambda",
            paramLabel = "0.4x+0.6x^3",
            description =
                    "In place of CODE, the share of the edges at bits of each degree; also as 2:0.4,4:0.6. The schedule is flooding.")
    @Nullable
    public String lambda;

    @Option(names = "--rho", paramLabel = "x^5", description = "The same for the checks.")
    @Nullable
    public String rho;
}
