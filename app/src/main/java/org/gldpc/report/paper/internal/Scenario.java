package org.gldpc.report.paper.internal;

import java.util.Map;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Check;
import org.gldpc.design.DesignSpec;

/** The three scenarios of Simegn et al. (arXiv 2505.08030), and the effort that a full study spends on each. */
public enum Scenario {
    A(6000, 5280, "nr:6000,5280", 7, 2, 1180, 108, "+0.134 | +0.006 | -0.003"),
    B(5760, 2880, "nr:5760,2880", 13, 2, 1740, 108, "+0.109 | +0.071 | -0.064"),
    C(256, 64, "nr:264,66", 6, 0, 1176, 3000, "+0.470 | +0.169 | +0.056");

    public final int n;
    public final int k;
    public final String baseline;
    public final int generations;
    /** Enough for an interval of 0.02 dB on a gain. */
    public final int errors;

    /** The paper's own gains under NLMS-10, NLMS-50 and SP-50. */
    final String published;

    private final int rows;
    private final int punctured;

    Scenario(int n, int k, String baseline, int rows, int punctured, int generations, int errors, String published) {
        this.n = n;
        this.k = k;
        this.baseline = baseline;
        this.rows = rows;
        this.punctured = punctured;
        this.generations = generations;
        this.errors = errors;

        this.published = published;
    }

    /** The paper's shape; with plain checks, twice the rows. */
    public DesignSpec spec(Check check) {
        return DesignSpec.parse(
                "{}",
                Map.of(
                        "n",
                        n,
                        "k",
                        k,
                        "check",
                        check,
                        "baseline",
                        "none",
                        "maxCost",
                        Catalog.get(baseline).cost(),
                        "base.rows",
                        rows * 2 / check.binaryRows(),
                        "base.punctured",
                        punctured));
    }
}
