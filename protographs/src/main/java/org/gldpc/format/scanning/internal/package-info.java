/** Finds the numbers in text and in the files of numerical programs, before anyone asks what they mean. */
@NullMarked
@Shared("the command line reads frames as matrices are read")
package org.gldpc.format.scanning.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
