package org.gldpc.cli.flags.internal;

import picocli.CommandLine.Option;

/** How frames are made, decoded and counted. {@link Request} gives the flags their meaning. */
@Subject("Frames")
public final class FrameFlags extends DecodingFlags {
    @Option(names = "--errors", paramLabel = "E", description = "The frame errors to collect (default: 100).")
    public long errors = 100;

    @Option(names = "--random-data", description = "Send random words through the encoder, not the all-zero word.")
    boolean randomData;
}
