package org.gldpc.evolution.internal;

import org.gldpc.code.Code;
import org.gldpc.code.internal.BaseMatrix;
import org.gldpc.evolution.Grid;

/** Chooses the 127 bins on which candidates are ranked. */
public final class SearchGrid {
    private static final double LOW_RATE = 0.3;
    private static final Grid FOR_LOW_RATES = new Grid(0.2, 12.6);

    private SearchGrid() {}

    /** At a low rate the LLRs are small, and a finer step matters more than a high clip. */
    public static Grid of(Code code) {
        return code.columns() - BaseMatrix.rowsOf(code)
                        < LOW_RATE * (code.columns() - code.punctured().size())
                ? FOR_LOW_RATES
                : Grid.SEARCH;
    }
}
