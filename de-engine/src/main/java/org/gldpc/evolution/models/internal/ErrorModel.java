package org.gldpc.evolution.models.internal;

import java.util.List;
import org.gldpc.code.Row;

/** A cheap stand-in for density evolution. It proposes candidates, and never gives a figure that is reported. It serves one thread. */
public interface ErrorModel {
    void setEsN0Db(double esN0Db);

    /** The log of the mean error of the information columns, after these rows are visited in this order. */
    double logError(List<Row> rows, int[] order);
}
