/** From a search to a measured code or family: lift, race, tune, lower the floor, measure. */
@NullMarked
package org.gldpc.design.pipeline.internal;

import org.jspecify.annotations.NullMarked;
