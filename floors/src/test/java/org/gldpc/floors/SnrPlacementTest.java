package org.gldpc.floors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Simulation;
import org.junit.jupiter.api.Test;

class SnrPlacementTest {
    /** The closed form of the repetition code tells whether a place lies past the BLER. */
    @Test
    void aCurveThatStopsShortGetsAPlacePastItsBler() {
        try (Workers workers = Workers.threads(1)) {
            Simulation simulation = new Simulation(KnownCodes.repetition(), KnownCodes.EXACT_ON_A_TREE, 1);
            Floor stopped = new Floor(
                    List.of(exact(4), exact(5)),
                    List.of(),
                    null,
                    List.of(),
                    new DistanceSearch(KnownCodes.repetition(), 1, workers).soFar());
            double bler = KnownCodes.blerOfRepetition(5.5);
            assertThat(stopped.reach(bler)).isEmpty();

            double further = new SnrPlacement(simulation.run(0, 20, 100_000, workers), 1, bler).further(stopped);
            assertThat(further).isCloseTo(5.9, within(0.3));
            assertThat(KnownCodes.blerOfRepetition(further)).isLessThan(bler);
        }
    }

    private static Floor.Point exact(double esN0Db) {
        double bler = KnownCodes.blerOfRepetition(esN0Db);
        return new Floor.Point(esN0Db, esN0Db, bler, bler, bler, false, "", false, 1.0, 0);
    }
}
