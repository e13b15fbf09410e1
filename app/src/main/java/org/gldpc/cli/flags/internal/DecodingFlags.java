package org.gldpc.cli.flags.internal;

import picocli.CommandLine.Option;

/** How frames are decoded. {@link Request} gives the flags their meaning. */
@Subject("The decoder")
public class DecodingFlags {
    @Option(names = "--float", description = "Decode in floats even where 16 bits would do.")
    boolean floats;

    @Option(names = "--no-early-stop", description = "Run all the iterations on every frame.")
    boolean noEarlyStop;
}
