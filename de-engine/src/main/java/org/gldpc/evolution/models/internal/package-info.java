/** The cheap models that stand in for density evolution in a search. Nothing here is promised. */
@NullMarked
package org.gldpc.evolution.models.internal;

import org.jspecify.annotations.NullMarked;
