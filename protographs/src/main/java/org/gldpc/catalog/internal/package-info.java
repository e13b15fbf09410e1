/** The codes of the 5G standard. */
@NullMarked
@Shared("a baseline is a 5G code or a member of a family")
package org.gldpc.catalog.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
