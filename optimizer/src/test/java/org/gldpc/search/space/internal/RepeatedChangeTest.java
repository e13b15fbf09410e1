package org.gldpc.search.space.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gldpc.design.spec.internal.Spec;
import org.gldpc.format.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes are proposed in batches, so each is made again on what its siblings left. */
class RepeatedChangeTest {
    @Test
    void anOrderTakesAChangeWhereverItsStretchNowStands() {
        Order before = new Order(0, 1, 2, 3, 4, 5, 6);
        Order after = new Order(0, 1, 2, 3, 5, 4, 6);

        assertThat(new Order(0, 2, 3, 4, 5, 6).withChange(before, after)).contains(new Order(0, 2, 3, 5, 4, 6));
        assertThat(new Order(0, 1, 2, 3, 4, 6).withChange(before, after)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"decoder\": {\"tuned\": true}", ", \"base\": {\"punctured\": \"free\"}"})
    void aRepeatedChangeIsTheSameOnItsParentAndKeepsTheLimitsOnASibling(String keys) {
        Space space = Spec.ofTree(Json.parse("{\"n\": 600, \"k\": 300" + keys + "}"))
                .problems()
                .get(0)
                .spaces()
                .get(0);
        Random random = new Random(1);
        Draft draft = new Draft(space, Founder.of(space, 0, random), random);
        int taken = 0;
        for (int batch = 0; batch < 20; batch++) {
            List<Draft.Change> changes = IntStream.range(0, 30)
                    .mapToObj(i -> draft.propose())
                    .flatMap(Optional::stream)
                    .toList();
            assertThat(changes)
                    .allSatisfy(change -> assertThat(draft.again(change).map(Draft.Change::candidate))
                            .contains(change.candidate()));
            for (Draft.Change change : changes) {
                taken += draft.again(change).filter(draft::accept).isPresent() ? 1 : 0;
                assertThat(space.admits(draft.candidate())).isTrue();
            }
        }
        assertThat(taken).isGreaterThan(100);
    }
}
