/** The codes of the 5G standard. */
@NullMarked
package org.gldpc.catalog.internal;

import org.jspecify.annotations.NullMarked;
