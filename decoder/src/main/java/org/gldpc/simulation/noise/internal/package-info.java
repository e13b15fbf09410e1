/** Gaussian noise, in floats and quantized. Nothing here is promised. */
@NullMarked
package org.gldpc.simulation.noise.internal;

import org.jspecify.annotations.NullMarked;
