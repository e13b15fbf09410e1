/** Reading and writing that the other modules share. Not a public interface. */
@NullMarked
@Shared("specs, checkpoints and requests are read and written as code files are")
package org.gldpc.format.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
