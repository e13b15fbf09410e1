/** The long measurements of a code, which the command line and the service run alike. */
@NullMarked
package org.gldpc.study.internal;

import org.jspecify.annotations.NullMarked;
