/** Groups of flags that several commands share. */
@NullMarked
package org.gldpc.cli.flags.internal;

import org.jspecify.annotations.NullMarked;
