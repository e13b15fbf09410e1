/** Error rates by importance sampling on sets, and by splitting. */
@NullMarked
package org.gldpc.floors.sampling.internal;

import org.jspecify.annotations.NullMarked;
