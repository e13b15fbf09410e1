/** Charts, and the canvases that they are drawn on. */
@NullMarked
package org.gldpc.report.drawing.internal;

import org.jspecify.annotations.NullMarked;
