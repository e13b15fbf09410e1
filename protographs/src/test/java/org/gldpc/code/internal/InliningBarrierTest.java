package org.gldpc.code.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InliningBarrierTest {
    @Test
    void noPatternHasAStarInsideAName() {
        assertThat(InliningBarrier.patterns())
                .isNotEmpty()
                .allMatch(pattern -> pattern.matches("[+-][\\w/]+\\*?\\.(\\w+|\\*)"));
    }
}
