/** What keeps parallel work repeatable, within its time, and able to stop. */
@NullMarked
@Shared("all long work is seeded, timed and stopped alike")
package org.gldpc.parallel.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
