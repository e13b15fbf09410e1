package org.gldpc.floors.sampling.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static double leastBlerOf(int failures) {
        Sum none = Sum.EMPTY.withZeros(1000);
        Sum rest = new Sum(1000, failures * 1e-9, failures * 1e-18);
        return new Sampling.Counts(none, rest, new double[0], List.of()).leastBler();
    }

    @Test
    void manyFailuresRaiseAGuessThatLeftTheHazardsNothingAndAFewDoNot() {
        assertThat(leastBlerOf(100)).isCloseTo(1e-10, withinPercentage(1e-6));
        assertThat(leastBlerOf(2)).isZero();
    }
}
