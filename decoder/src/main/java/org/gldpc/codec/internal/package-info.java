/** The decoder kernels, each with its plain twin, and the layout of their lanes. */
@NullMarked
@Shared("floors, the tuner and the core run the kernels on frames of their own")
package org.gldpc.codec.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
