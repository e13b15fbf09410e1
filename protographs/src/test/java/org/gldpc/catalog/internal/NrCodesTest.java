package org.gldpc.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.gldpc.Outside;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NrCodesTest {
    @Test
    void aStandardCodeIsKnownByItsGraphAndNotByItsName() {
        Code nr = NrCodes.of(256, 64);
        assertThat(NrCodes.isStandard(nr.toBuilder().name("mine").build())).isTrue();
        assertThat(NrCodes.isStandard(
                        Catalog.get("cw:256,64").toBuilder().name(nr.name()).build()))
                .isFalse();
    }

    @Tag("external")
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theBaseGraphsMatchAnotherCopyOfTheStandardInEveryEntry(int number) throws IOException {
        NrBaseGraph graph = NrBaseGraph.load(number);
        List<String> entries = new ArrayList<>();
        for (int row = 0; row < graph.columns().length; row++) {
            for (int edge = 0; edge < graph.columns()[row].length; edge++) {
                StringJoiner line =
                        new StringJoiner(";").add(edge == 0 ? "" + row : "").add("" + graph.columns()[row][edge]);
                for (int[][] set : graph.shiftsBySet()) {
                    line.add("" + set[row][edge]);
                }
                entries.add(line.toString());
            }
        }
        assertThat(entries)
                .isEqualTo(Files.readAllLines(Outside.shared("golden/nr-base-graph-" + number + ".csv")).stream()
                        .skip(2)
                        .toList());
    }
}
