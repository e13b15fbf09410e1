/** The limits of what users give, and the words of a refusal. */
@NullMarked
@Shared("every module refuses input in the same words")
package org.gldpc.input.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
