/** What the other modules need from families. Not a public interface. */
@NullMarked
@Shared("a search and a survey need the lifting sizes of a family")
package org.gldpc.family.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
