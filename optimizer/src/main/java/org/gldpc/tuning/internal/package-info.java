/** The stages of tuning. Nothing here is promised. */
@NullMarked
@Shared("studies tune each code at the work of the baseline")
package org.gldpc.tuning.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
