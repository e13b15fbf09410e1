package org.gldpc.platform.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks an internal package that other modules may use. Every other one belongs to its own module alone. */
@Target(ElementType.PACKAGE)
public @interface Shared {
    /** What those modules need it for. */
    String value();
}
