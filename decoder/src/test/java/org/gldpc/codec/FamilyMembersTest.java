package org.gldpc.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gldpc.catalog.Catalog;
import org.gldpc.catalog.internal.Members;
import org.gldpc.code.Code;
import org.gldpc.code.Row;
import org.gldpc.family.Family;
import org.gldpc.family.NestedGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The catalog's families, on a seeded sample of their sizes. */
class FamilyMembersTest {
    @ParameterizedTest
    @ValueSource(strings = {"cw-family", "spc-family", "spc-deep-family", "cw-family-v3"})
    void aMemberHasItsSizeAndItsWordIsTheStartOfTheLongest(String name) {
        Family family = Catalog.family(name);
        Random random = new Random(13);
        for (int k : IntStream.concat(IntStream.of(3840, 5633, 8448), random.ints(5, 3840, 8449))
                .toArray()) {
            byte[] message = new byte[k];
            IntStream.range(0, k).forEach(bit -> message[bit] = (byte) random.nextInt(2));
            byte[] longest = new Encoder(family.member(3 * k, k)).encode(message);
            for (int n : new int[] {k * 9 / 8, random.nextInt(k * 9 / 8, 2 * k), random.nextInt(2 * k, 3 * k)}) {
                Code member = Catalog.get(name + ":" + n + "," + k);
                Encoder encoder = new Encoder(member);
                assertThat(List.of(member.n(), member.k())).containsExactly(n, k);
                assertThat(member.cost())
                        .isLessThanOrEqualTo(Catalog.get("nr:" + n + "," + k).cost());
                assertThat(encoder.encode(message)).isEqualTo(Arrays.copyOf(longest, n));
                byte[] word = encoder.codeword(message);
                assertThat(member.rows()).allMatch(row -> holds(row, word, member.lifting()));
            }
        }
    }

    /** From the definition of the checks, without the binary view that the encoder uses. */
    private static boolean holds(Row row, byte[] word, int lifting) {
        return IntStream.range(0, lifting).allMatch(check -> {
            int[] parity = new int[3];
            for (int edge = 0; edge < row.degree(); edge++) {
                parity[row.group(edge)] ^= word[row.column(edge) * lifting + (check + row.shift(edge)) % lifting];
            }
            return parity[0] == parity[1] && parity[1] == parity[2];
        });
    }

    /** Cost rises only where a row is added, so the first length of each row decides. */
    @ParameterizedTest
    @ValueSource(strings = {"cw-family", "spc-family", "spc-deep-family", "cw-family-v3"})
    void noLengthCostsMoreThan5g(String name) {
        Family family = Catalog.family(name);
        NestedGraph graph = family.graph();
        Members ours = Members.of(family);
        assertThat(IntStream.rangeClosed(3840, 8448)
                        .filter(k -> k % 4 < 2)
                        .filter(k -> IntStream.range(
                                        graph.coreRows() - 1, graph.rows().size())
                                .map(rows -> (int) Math.max(k * 9 / 8, graph.length(rows, k, ours.lifting(k, k)) + 1))
                                .anyMatch(n -> n <= 3 * k && ours.cost(n, k) > Members.NR.cost(n, k))))
                .isEmpty();
    }

    /** Each row then gives its own parity bits by substitution. */
    @ParameterizedTest
    @ValueSource(strings = {"cw-family", "spc-family"})
    void theCoreIsTriangularTooSoEncodingTakesLinearTime(String name) {
        NestedGraph graph = Catalog.family(name).graph();
        for (int row = 0; row < graph.coreRows(); row++) {
            int first = graph.columns(row);
            assertThat(Arrays.stream(graph.rows().get(row).columns()).filter(column -> column >= first))
                    .containsExactlyElementsOf(IntStream.range(first, graph.columns(row + 1))
                            .boxed()
                            .toList());
        }
    }
}
