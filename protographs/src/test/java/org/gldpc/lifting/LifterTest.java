package org.gldpc.lifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gldpc.RandomCodes;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.code.internal.SystematicForm;
import org.gldpc.lifting.internal.EdgeTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifterTest {
    @ParameterizedTest
    @CsvSource({
        "'regular:3,6', 64",
        "'regular:3,6', 100",
        "ar4ja:1/2, 128",
        "ar4ja:4/5, 32",
        "'nr:264,66', 17",
        "'cw:256,64', 21"
    })
    void theParityPartIsInvertibleAndNoParallelEdgeIsLeft(String name, int lifting) {
        Code protograph = Catalog.get(name).protograph();
        Code code = Lifter.lift(protograph, lifting, 3);
        ParityChecks matrix = ParityChecks.of(code);

        assertThat(List.of(code.n(), code.k())).containsExactly(protograph.n() * lifting, protograph.k() * lifting);
        assertThat(matrix.rank(SystematicForm.outsideInformation(code).stream().toArray()))
                .isEqualTo(matrix.checks());
        assertThat(new EdgeTable(code).hasParallelEdges()).isFalse();
        assertThat(Lifter.lift(protograph, lifting, 3))
                .isEqualTo(code)
                .isNotEqualTo(Lifter.lift(protograph, lifting, 4));
    }

    @Test
    void aRoomyLiftingHasNoShortCycles() {
        assertThat(Cycles.of(Lifter.lift(Catalog.get("regular:3,6"), 512, 1)).girth())
                .isGreaterThanOrEqualTo(8);
    }

    @Test
    void aSizeThatCannotRemoveParallelEdgesIsRefusedWithOneThatCan() {
        assertThatThrownBy(() -> Lifter.lift(Catalog.get("regular:3,6"), 101, 1))
                .hasMessageContaining("cannot work")
                .hasMessageContaining("104");
    }

    @Test
    void cycleCountsAreThoseOfAnExhaustiveWalk() {
        for (int seed = 0; seed < 20; seed++) {
            Code code = RandomCodes.lifted(seed, 3 + seed % 6, seed % 2 == 0).binaryView();
            List<BitSet> checks = RandomCodes.matrix(code);
            Cycles cycles = Cycles.of(code);
            for (int length = 4; length <= 6; length += 2) {
                long walks = 0;
                for (int bit = 0; bit < code.bits(); bit++) {
                    walks += closings(checks, new ArrayList<>(List.of(bit)), new BitSet(), length / 2);
                }
                assertThat(cycles.counts().getOrDefault(length, 0L))
                        .as("length %d, seed %d", length, seed)
                        .isEqualTo(walks / length);
            }
        }
    }

    private static long closings(List<BitSet> checks, List<Integer> path, BitSet used, int bits) {
        long count = 0;
        for (int check = 0; check < checks.size(); check++) {
            if (used.get(check) || !checks.get(check).get(path.get(path.size() - 1))) {
                continue;
            }
            if (path.size() == bits) {
                count += checks.get(check).get(path.get(0)) ? 1 : 0;
                continue;
            }
            used.set(check);
            for (int next : checks.get(check).stream()
                    .filter(bit -> !path.contains(bit))
                    .toArray()) {
                path.add(next);
                count += closings(checks, path, used, bits);
                path.remove(path.size() - 1);
            }
            used.clear(check);
        }
        return count;
    }
}
