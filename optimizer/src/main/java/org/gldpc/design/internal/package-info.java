/** What the application needs from the optimizer. Not a public interface. */
@NullMarked
@Shared("commands give a baseline the care that a design gives it")
package org.gldpc.design.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
