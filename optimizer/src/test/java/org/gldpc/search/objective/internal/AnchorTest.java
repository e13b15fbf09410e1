package org.gldpc.search.objective.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gldpc.catalog.Catalog;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.evolution.DensityEvolution;
import org.gldpc.evolution.Grid;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.search.space.internal.Freedom;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnchorTest {
    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 1e5})
    void anAnchorMovesToTheThresholdWhateverSlopeItHad(double slope) {
        Code code = Catalog.get("nr:1200,600");
        Size size = new Size(1200, 600);
        DecoderSettings decoder = DecoderSettings.nlms(10);
        Space space = Space.frozen(code, Freedom.ofVisits(size, 10, WorkUnit.EDGES));
        CaseEvolution evolution =
                new CaseEvolution(new Case(size, -1, decoder.plan(), Channel.BPSK, 1e-6, null), space, space.start(0));
        double thresholdDb =
                DensityEvolution.threshold(code, decoder, 1e-6, Grid.SEARCH).esN0Db();

        Anchor moved = new Anchor(thresholdDb - 0.3, slope)
                .toward(evolution, Channel.BPSK, evolution.excessAt(thresholdDb - 0.3));

        assertThat(moved.esN0Db()).isCloseTo(thresholdDb, within(0.03));
    }
}
