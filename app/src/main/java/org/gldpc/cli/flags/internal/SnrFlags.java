package org.gldpc.cli.flags.internal;

import org.gldpc.query.internal.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The SNR of a run. {@link Request} gives the flags their meaning. */
@Subject("The channel")
public final class SnrFlags {
    @Option(
            names = "--es-n0",
            paramLabel = "DB",
            description = "Es/N0 in dB. `simulate` also takes a,b,c and from:step:to.")
    @Nullable
    String esN0;

    @Option(names = "--eb-n0", paramLabel = "DB", description = "Eb/N0 in dB, in place of --es-n0.")
    @Nullable
    String ebN0;

    @Option(
            names = "--probability",
            paramLabel = "P",
            description = "That of a flip or an erasure, which --channel bsc and bec take in place of an SNR.")
    @Nullable
    public String probability;
}
