/** Linear algebra over GF(2), sparse enough for words of many thousands of bits. Not a public interface. */
@NullMarked
@Shared("thresholds, floors and searches all bisect")
package org.gldpc.algebra.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
