/** The formats that are only written: pictures and programs. */
@NullMarked
@Shared("the command line exports C")
package org.gldpc.format.exports.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
