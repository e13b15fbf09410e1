/** What the other modules need of a code: its rows, its sent bits, its encoding and its rule for messages. */
@NullMarked
@Shared("every module must read a code in the same way")
package org.gldpc.code.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
