/** Gaussian noise, in floats and quantized. Nothing here is promised. */
@NullMarked
@Shared("floors shift the same noise")
package org.gldpc.simulation.noise.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
