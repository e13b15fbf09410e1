package org.gldpc.design.internal;

/** What a design's result calls its codes, for the reports that read it. */
public final class Labels {
    /** The label of a start in the race, and the end of its name in a comparison. */
    public static final String START = "the start";

    private Labels() {}
}
