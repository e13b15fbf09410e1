/** From a search to a measured code or family: lift, race, tune, lower the floor, measure. */
@NullMarked
@Shared("a report marks the start of a design")
package org.gldpc.design.pipeline.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
