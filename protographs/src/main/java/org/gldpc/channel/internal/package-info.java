/** What the other modules need from channels. Not a public interface. */
@NullMarked
@Shared("evolution and simulation must see the same channel")
package org.gldpc.channel.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
