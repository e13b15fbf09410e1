package org.gldpc.simulation.internal;

import org.gldpc.simulation.ErrorRate;
import java.util.List;
import java.util.Optional;
import java.io.Serializable;

/** Chooses the points of a measurement, each from the counts of those before it and from nothing else. */
public interface Plan extends Serializable {
    /** Empty once the measurement is complete. */
    Optional<Point> next(List<ErrorRate> done);
}
