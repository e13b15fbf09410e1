/** The sets of bits that trap a decoder: how they are grown, kept and tried. */
@NullMarked
package org.gldpc.floors.sets.internal;

import org.jspecify.annotations.NullMarked;
