/** What this JVM and this processor offer, and which release runs on them. */
@NullMarked
@Shared("every kernel asks what the processor offers")
package org.gldpc.platform.internal;

import org.jspecify.annotations.NullMarked;
