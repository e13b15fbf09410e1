package org.gldpc.floors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gldpc.RandomCodes;
import org.gldpc.catalog.Catalog;
import org.gldpc.catalog.internal.NrBlock;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.code.Code;
import org.gldpc.code.internal.SentBits;
import org.gldpc.codec.Encoder;
import org.gldpc.parallel.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DistanceSearchTest {
    @AutoClose
    private final Workers workers = Workers.threads(2);

    private static Code small(int seed) {
        Code code = RandomCodes.lifted(seed, 2 + seed % 3, seed % 2 == 0);
        return seed % 4 == 3 ? NrCodes.of(new NrBlock(2, 5 + seed / 4), 25 + 3 * seed, seed / 4 % 4) : code;
    }

    private static SortedMap<Integer, Long> spectrumByBruteForce(Code code) {
        Encoder encoder = new Encoder(code);
        SortedMap<Integer, Long> spectrum = new TreeMap<>();
        for (int value = 1; value < 1 << code.k(); value++) {
            byte[] message = new byte[code.k()];
            for (int bit = 0; bit < message.length; bit++) {
                message[bit] = (byte) (value >> bit & 1);
            }
            int weight = 0;
            for (byte bit : encoder.encode(message)) {
                weight += bit;
            }
            spectrum.merge(weight, 1L, Long::sum);
        }
        return spectrum;
    }

    @Test
    @Tag("slow")
    void smallCodesWithCwRowsPuncturingFillerAndRepeatsHaveTheSpectrumOfAllTheirWords() {
        List<Code> codes = IntStream.range(0, 40)
                .mapToObj(DistanceSearchTest::small)
                .filter(code -> code.k() > 0 && code.k() <= 15)
                .toList();
        assertThat(codes)
                .hasSizeGreaterThan(20)
                .anyMatch(Code::hasCwRows)
                .anyMatch(code -> code.fillerBits() > 0)
                .anyMatch(code -> code.repeatedBits() > 0);
        for (Code code : codes) {
            SortedMap<Integer, Long> all = spectrumByBruteForce(code);
            Distance found = new DistanceSearch(code, 1, workers).run(0.05, (share, soFar) -> {});
            assertThat(found.proved()).isTrue();
            assertThat(found.spectrum())
                    .as("%s", code)
                    .isEqualTo(all.headMap(all.firstKey() + LightWords.SPAN + 1).entrySet().stream()
                            .map(entry -> new Distance.Weight(entry.getKey(), entry.getValue(), true))
                            .toList());
            assertThat(found.words())
                    .isNotEmpty()
                    .allSatisfy(word -> assertThat(Arrays.stream(SentBits.positions(code))
                                    .filter(word::contains)
                                    .count())
                            .isEqualTo(found.distance()));
            assertThat(found.protographBound() == null || found.distance() <= found.protographBound())
                    .isTrue();
        }
    }

    /** Tanner's code from its formula; its spectrum is that of Rosnes and Ytrehus. */
    @Test
    @Tag("slow")
    void theSearchFindsAllTheLightestWordsOfTannersCodeAndClaimsNoProof() {
        Distance found = untilFound(
                KnownCodes.tanner(),
                soFar -> soFar.spectrum().size() > 1
                        && soFar.spectrum().get(1).count() >= 6200
                        && soFar.count() >= 1023);
        assertThat(found.spectrum())
                .startsWith(new Distance.Weight(20, 1023, false), new Distance.Weight(22, 6200, false));
        assertThat(found.proved()).isFalse();
        assertThat(found.protographBound()).isEqualTo(24);
    }

    @Test
    @Tag("slow")
    void thePublishedDistancesOfCcsdsAndWimaxAreFoundAndTheFirstIsProved() {
        assertThat(untilFound(Catalog.get("ccsds-tc:128,64"), Distance::proved).distance())
                .isEqualTo(14);
        assertThat(untilFound(Catalog.get("wimax:576,288"), soFar -> soFar.distance() <= 13)
                        .distance())
                .isEqualTo(13);
    }

    /** Stops as Ctrl-C does, so that a slow machine only takes longer. */
    private Distance untilFound(Code code, Predicate<Distance> isEnough) {
        DistanceSearch search = new DistanceSearch(code, 1, workers);
        assertThatThrownBy(() -> search.run(1, (share, soFar) -> {
                    if (isEnough.test(soFar)) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        Thread.interrupted();
        return search.soFar();
    }

    @Test
    void aProtographAndALongCodeAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> new DistanceSearch(Catalog.get("ar4ja:1/2"), 1, workers))
                .hasMessageContaining("add --lifting");
        assertThatThrownBy(() -> new DistanceSearch(Catalog.get("ccsds-tm:32768,16384"), 1, workers))
                .hasMessageContaining("a shorter code");
    }
}
