package org.gldpc.search.objective.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.gldpc.design.spec.internal.Spec;
import org.gldpc.format.internal.Json;
import org.gldpc.search.internal.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
    /** The lightest known words of these two weigh 32 and 21, and 5G's 28. */
    @ParameterizedTest
    @CsvSource({"cw, baseline, true", "cw-tuned, baseline, false", "cw-tuned, none, true"})
    void aStartWithLighterWordsThanTheBaselinesDoesNotKeepItsFloor(String kind, String floor, boolean keeps) {
        Spec spec = Spec.ofTree(Json.object()
                .put("n", 5760)
                .put("k", 2880)
                .put("start", kind + ":5760,2880")
                .put("floor", floor));
        Problem problem = spec.problems().get(0);

        assertThat(problem.objective()
                        .keepsFloors(
                                problem.spaces().get(0), spec.startCandidate().orElseThrow()))
                .isEqualTo(keeps);
    }
}
