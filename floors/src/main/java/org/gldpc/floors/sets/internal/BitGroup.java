package org.gldpc.floors.sets.internal;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Positions in a word, as a value that can be a key. */
public record BitGroup(int[] bits) implements Serializable {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitGroup group && Arrays.equals(bits, group.bits);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bits);
    }
}
