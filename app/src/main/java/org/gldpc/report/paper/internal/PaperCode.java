package org.gldpc.report.paper.internal;

/** The codes of a scenario, the baseline last. */
public enum PaperCode {
    OURS("CW-GLDPC"),
    LATENT("CW-GLDPC-L"),
    PAPER("CW-GLDPC, the paper's method"),
    LDPC("plain LDPC, our method"),
    ORDERED("5G, best row order"),
    NR("5G");

    public final String label;

    PaperCode(String label) {
        this.label = label;
    }
}
