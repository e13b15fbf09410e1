/** How frames are counted, and how that work is shared among workers. */
@NullMarked
@Shared("floors, races and studies share one simulator and its journal")
package org.gldpc.simulation.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
