/** The one engine of every search: islands, their generations, and migration between them. */
@NullMarked
@Shared("commands find the best order of a baseline")
package org.gldpc.search.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
