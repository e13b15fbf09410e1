/** The Verilog cores of a code: their tables, their timing, their test bench and their size. */
@NullMarked
@Shared("designs count cycles, and commands write the core")
package org.gldpc.hardware.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
