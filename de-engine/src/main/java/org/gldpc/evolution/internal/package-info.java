/** The evolution engine, for the optimizer and the benchmarks. Not a public interface. */
@NullMarked
@Shared("the search and the tuner evolve with buffers that they keep")
package org.gldpc.evolution.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
