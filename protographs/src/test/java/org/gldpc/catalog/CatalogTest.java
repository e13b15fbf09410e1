package org.gldpc.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.SystematicForm;
import org.gldpc.format.internal.CodeJson;
import org.gldpc.format.internal.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
    /** The files hold the paper's three 5G codes, cut from the tables of 3GPP TS 38.212 by another program. */
    @ParameterizedTest
    @ValueSource(strings = {"6000,5280", "5760,2880", "264,66"})
    void nrGivesThePapersBaselines(String size) {
        assertThat(Catalog.get("nr:" + size))
                .isEqualTo(CodeJson.parse(Resources.text(CatalogTest.class, "nr-" + size.replace(',', '-') + ".json")));
    }

    @Test
    void nrHasExactlyTheSizeAskedFor() {
        Random random = new Random(1);
        for (int trial = 0; trial < 80; trial++) {
            int k = (int) (12 * Math.pow(704, random.nextDouble()));
            int n = (int) Math.ceil(k / (0.34 + 0.6 * random.nextDouble()));
            Code code = Catalog.get("nr:" + n + "," + k);
            assertThat(List.of(code.n(), code.k(), SystematicForm.of(code).informationPositions().length))
                    .containsExactly(n, k, k);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'nr:20000,9000', segment",
        "'nr:16000,4000', segment",
        "'nr-bg2:6000,4000', segment",
        "'nr:100,100', not a code",
        "'cw:100,50', gldpc optimize",
        "ar4ja:2/5, no rate",
        "nr:abc, not a catalog name"
    })
    void aNameWithNoCodeSaysWhy(String name, String cause) {
        assertThatThrownBy(() -> Catalog.get(name))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"6000, 5280, 18960", "5760, 2880, 22176", "256, 64, 968"})
    void theThirdDesignsDoNoMoreWorkThanTenIterationsOf5g(int n, int k, long cost) {
        Code code = Catalog.get("cw-v3:" + n + "," + k);
        assertThat(List.of(code.n(), code.k(), SystematicForm.of(code).informationPositions().length))
                .containsExactly(n, k, k);
        assertThat(code.cost()).isLessThanOrEqualTo(cost);
        assertThat(code.decoder().orElseThrow().work(code)).isLessThanOrEqualTo(10 * cost);
    }

    @ParameterizedTest
    @CsvSource({"6000, 5280, 18960", "5760, 2880, 22176", "256, 64, 968"})
    void ourCodesHaveTheirSizeAtNoMoreThanTheCostOf5g(int n, int k, long cost) {
        Code code = Catalog.get("cw:" + n + "," + k);
        assertThat(List.of(code.n(), code.k())).containsExactly(n, k);
        assertThat(code.cost()).isLessThanOrEqualTo(cost);
        assertThat(SystematicForm.of(code).informationPositions())
                .isEqualTo(IntStream.range(0, k).toArray());
    }

    @ParameterizedTest
    @CsvSource({"cw-deep, 6000, 5280, false", "cw-deep-tuned, 6000, 5280, true", "cw-deep-tuned, 5760, 2880, true"})
    void aSuccessorKeepsTheProtographAndTheInformation(String kind, int n, int k, boolean isTuned) {
        Code code = Catalog.get(kind + ":" + n + "," + k);
        Code earlier = Catalog.get("cw:" + n + "," + k);
        assertThat(code.protograph().rows()).isEqualTo(earlier.protograph().rows());
        assertThat(code.decoder().isPresent()).isEqualTo(isTuned);
        assertThat(SystematicForm.of(code).informationPositions())
                .isEqualTo(IntStream.range(0, k).toArray());
    }
}
