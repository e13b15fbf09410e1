package org.gldpc.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.gldpc.channel.Channel;
import org.gldpc.channel.Demapper;
import org.gldpc.channel.Interleaver;
import org.gldpc.channel.Medium;
import org.gldpc.channel.Modulation;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Row;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.evolution.DensityEvolution;
import org.gldpc.evolution.Grid;
import org.gldpc.lifting.Lifter;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EvolutionPredictsDecoderTest {
    private static final Code LONG = Lifter.lift(
            Code.builder(
                            9,
                            List.of(
                                    Row.cw(new int[] {0, 1, 2, 3, 4}, "XYZXY"),
                                    Row.cw(new int[] {0, 1, 2, 4, 5, 6}, "YZZZXY"),
                                    Row.cw(new int[] {0, 1, 3, 6, 7, 8}, "ZXYZXY")))
                    .punctured(List.of(0))
                    .information(List.of(0, 1, 2))
                    .build(),
            4099,
            1);

    @ParameterizedTest
    @CsvSource({"MIN_SUM, LAYERED", "MIN_SUM, FLOODING", "SUM_PRODUCT, LAYERED", "SUM_PRODUCT, FLOODING"})
    @Tag("slow")
    void theFirstIterationsOfALargeCwCodeHaveTheEvolvedErrorRates(Rule rule, Schedule schedule) {
        Code code = LONG;
        try (Workers workers = Workers.threads(2)) {
            for (int iterations = 1; iterations <= 4; iterations++) {
                DecoderSettings decoder =
                        DecoderSettings.layered(rule, iterations).withSchedule(schedule);
                assertThat(new Simulation(code, decoder, 1)
                                .run(-3.5, Long.MAX_VALUE, 400, workers)
                                .ber())
                        .as("%s", decoder)
                        .isCloseTo(
                                DensityEvolution.evolve(code, decoder, -3.5, Grid.REFERENCE)
                                        .ber(),
                                withinPercentage(2));
            }
        }
    }

    static Stream<Arguments> channels() {
        return Stream.of(
                Arguments.of(Channel.of(Medium.AWGN, Modulation.QAM64), 1.5, null, 0),
                Arguments.of(
                        new Channel(Medium.AWGN, Modulation.QAM256, Demapper.MAX_LOG, Interleaver.NR),
                        4,
                        Bits.of(5, 5, 7),
                        0),
                Arguments.of(Channel.of(Medium.RAYLEIGH, Modulation.BPSK), -2, null, 0),
                Arguments.of(Channel.of(Medium.RAYLEIGH, Modulation.QAM16), 0.5, null, 0),
                Arguments.of(Channel.of(Medium.BSC, Modulation.BPSK), -1.5, Bits.of(4, 4, 6), 0),
                Arguments.of(Channel.of(Medium.BEC, Modulation.BPSK), -2.5, null, 0),
                Arguments.of(Channel.BPSK, -7.5, null, 50_000),
                Arguments.of(Channel.of(Medium.AWGN, Modulation.QAM16), -6, Bits.of(5, 5, 7), 16 * 4099));
    }

    @ParameterizedTest
    @MethodSource("channels")
    @Tag("slow")
    void soTheyDoOnEveryChannelAndWithRepeatedBits(Channel channel, double esN0Db, Bits bits, int repeated) {
        Code code = LONG.toBuilder()
                .trimmedBits(repeated > 0 ? 0 : 8)
                .repeatedBits(repeated)
                .startBit(repeated > 0 ? 3 * 4099 : 0)
                .build();
        try (Workers workers = Workers.threads(2)) {
            for (int iterations : new int[] {1, 3}) {
                DecoderPlan plan = DecoderSettings.nlms(iterations).plan().withBits(bits);
                Simulation.Option[] options = iterations == 1
                        ? new Simulation.Option[] {Simulation.Option.RANDOM_DATA}
                        : new Simulation.Option[0];
                assertThat(new Simulation(code, plan, channel, 1, options)
                                .run(esN0Db, Long.MAX_VALUE, 150, workers)
                                .ber())
                        .isBetween(0.005, 0.3)
                        .isCloseTo(
                                DensityEvolution.evolve(code, plan, channel, esN0Db, Grid.REFERENCE)
                                        .ber(),
                                withinPercentage(3));
            }
        }
    }
}
