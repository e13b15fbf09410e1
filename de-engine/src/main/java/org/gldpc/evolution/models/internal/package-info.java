/** The cheap models that stand in for density evolution in a search. Nothing here is promised. */
@NullMarked
@Shared("the search proposes its moves by the cheap models")
package org.gldpc.evolution.models.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
