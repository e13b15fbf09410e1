/** Where the points of a curve are placed, and where they say that it crosses a level. */
@NullMarked
@Shared("floors, races and studies place their points alike")
package org.gldpc.simulation.plans.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
