/** How frames are sent and received: modems, receivers, and the sources that feed a decoder. */
@NullMarked
@Shared("floors and the tuner make frames of their own")
package org.gldpc.simulation.frames.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
