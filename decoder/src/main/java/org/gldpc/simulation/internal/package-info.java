/** How frames are counted, and how that work is shared among workers. */
@NullMarked
package org.gldpc.simulation.internal;

import org.jspecify.annotations.NullMarked;
