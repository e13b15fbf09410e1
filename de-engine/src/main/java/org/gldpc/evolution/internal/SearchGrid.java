package org.gldpc.evolution.internal;

import org.gldpc.code.Code;
import org.gldpc.code.internal.BaseMatrix;
import org.gldpc.evolution.Grid;

/** Chooses the grid on which candidates are ranked. It has 127 bins, but for the lowest targets. */
public final class SearchGrid {
    private static final double LOW_RATE = 0.3;
    private static final Grid FOR_LOW_RATES = new Grid(0.2, 12.6);

    /** Near 1e-13 the clip of the usual grid makes a floor of its own, which would hide every gain. */
    private static final double DEEP_TARGET = 1e-11;

    private SearchGrid() {}

    public static Grid of(Code code, double target) {
        Grid usual = of(code);
        return target < DEEP_TARGET ? new Grid(usual.step(), 2 * usual.clip()) : usual;
    }

    /** At a low rate the LLRs are small, and a finer step matters more than a high clip. */
    public static Grid of(Code code) {
        return code.columns() - BaseMatrix.rowsOf(code)
                        < LOW_RATE * (code.columns() - code.punctured().size())
                ? FOR_LOW_RATES
                : Grid.SEARCH;
    }
}
