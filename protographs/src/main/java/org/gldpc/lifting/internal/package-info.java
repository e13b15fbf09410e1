/** The parts of lifting that the optimizer tunes. Not a public interface. */
@NullMarked
@Shared("kernels walk the lifted edges, and designs and floors choose shifts")
package org.gldpc.lifting.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
