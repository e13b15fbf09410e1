/** The study that reproduces the paper. */
@NullMarked
package org.gldpc.report.paper.internal;

import org.jspecify.annotations.NullMarked;
