package org.gldpc.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gldpc.parallel.Workers;
import org.gldpc.search.internal.Epoch;
import org.gldpc.search.internal.Founder;
import org.gldpc.search.internal.Island;
import org.gldpc.search.internal.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IslandSearchTest {
    private static final DesignSpec SPEC =
            DesignSpec.parse("{n: 128, k: 64, decoder: {iterations: 10}, search: {islands: 3}}", Map.of());

    @TempDir
    private Path folder;

    @Test
    @Tag("slow")
    void islandsAtUnevenGenerationsResumeToThoseOfOneLongEpoch() {
        assertThat(resumed(SPEC.with("search.generations", 20), 0, 2, 17, 9).islands())
                .isEqualTo(islandsAt(20, 20, 20));
    }

    @Test
    void whenTheTimeIsUpTheOtherIslandsCatchUpWithTheFurthest() {
        assertThat(resumed(SPEC.with("search.minutes", 1), 60, 2, 11, 5).islands())
                .isEqualTo(islandsAt(11, 11, 11));
    }

    private SearchState resumed(DesignSpec spec, double seconds, int... generations) {
        Path checkpoint = folder.resolve("checkpoint.json");
        CheckpointFile.write(
                new SearchState(spec.resolved.toTree(), seconds, islandsAt(generations), List.of()), checkpoint);
        try (Workers workers = Workers.threads(2)) {
            return new IslandSearch(spec.resolved, workers, checkpoint).run(progress -> {});
        }
    }

    private static List<Island> islandsAt(int... generations) {
        List<Problem> problems = SPEC.resolved.problems();
        return IntStream.range(0, generations.length)
                .mapToObj(i -> new Epoch(
                                problems.get(i),
                                new Founder(problems.get(i), null).run(),
                                generations[i],
                                Duration.ofHours(1))
                        .run())
                .toList();
    }
}
