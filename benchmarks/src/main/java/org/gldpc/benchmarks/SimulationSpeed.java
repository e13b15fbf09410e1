package org.gldpc.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.channel.Channel;
import org.gldpc.channel.Medium;
import org.gldpc.channel.Modulation;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.Format;
import org.gldpc.format.ReadOptions;
import org.gldpc.lifting.Lifter;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.ErrorRate;
import org.gldpc.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Whole simulations on one thread: noise, decoding and counting. Each figure, the peer's too, is the best of three runs. */
record SimulationSpeed(@Nullable Aff3ct peer, double seconds) {
    private static final int RUNS = 3;
    private static final List<String> CODES = List.of("nr:6000,5280", "nr:5760,2880", "nr:264,66");
    private static final List<DecoderSettings> DECODERS =
            List.of(DecoderSettings.nlms(10), DecoderSettings.nlms(50), DecoderSettings.layered(Rule.SUM_PRODUCT, 50));
    /** For each decoder and code, an Es/N0 near BLER 1e-3. */
    private static final double[][] ES_N0_DB = {{3.40, -1.18, -2.70}, {3.14, -1.72, -3.15}, {3.08, -1.98, -3.40}};

    private static final double QAM_ES_N0_DB = 11.45;

    /** Under BPSK, their alpha suits this code better. */
    private static final double LEAD_OF_THE_INTEGERS_DB = 0.06;

    void printBesidePeer() {
        Programs.print(
                "\n| frames/s | gldpc | gldpc, float | AFF3CT, float | AFF3CT, 16-bit | float / float | gldpc / AFF3CT's best | BLER: gldpc, AFF3CT float |\n|---|---|---|---|---|---|---|---|");
        for (int d = 0; d < DECODERS.size(); d++) {
            for (int c = 0; c < CODES.size(); c++) {
                Code code = Catalog.get(CODES.get(c));
                DecoderSettings decoder = DECODERS.get(d);
                boolean minSum = decoder.rule() == Rule.MIN_SUM;
                ErrorRate usual = fastest(code, decoder, ES_N0_DB[d][c]);
                double floats = speed(minSum ? fastest(code, decoder, ES_N0_DB[d][c], Simulation.Option.FLOAT) : usual);
                Aff3ct.Run theirs =
                        peerRun(code, decoder, ES_N0_DB[d][c], 32, (long) (floats * seconds * (minSum ? 1 : 0.5)));
                double theirBest = minSum
                        ? peerRun(code, decoder, ES_N0_DB[d][c], 16, usual.frames() / 2)
                                .framesPerSecond()
                        : theirs.framesPerSecond();
                Programs.print(
                        "| %s, %s | %,.0f | %,.0f | %,.0f | %s | %.2f | %.2f | %.1e, %.1e |",
                        CODES.get(c),
                        decoder,
                        speed(usual),
                        floats,
                        theirs.framesPerSecond(),
                        minSum ? String.format(Locale.ROOT, "%,.0f", theirBest) : "",
                        floats / theirs.framesPerSecond(),
                        speed(usual) / Math.max(theirBest, theirs.framesPerSecond()),
                        usual.bler(),
                        theirs.bler());
            }
        }
    }

    /** Every frame runs ten iterations, so that only the shape of the code differs. */
    void printShapes() {
        Map<String, Code> codes = new LinkedHashMap<>();
        Stream.of("6000,5280", "5760,2880")
                .flatMap(size -> Stream.of("nr:" + size, "cw:" + size))
                .forEach(name -> codes.put(name, Catalog.get(name)));
        Stream.of("nr:264,66", "cw:256,64").forEach(name -> codes.put(name, Catalog.get(name)));
        codes.put(
                "nr:5760,2880 as an alist",
                CodeFiles.parse(
                        CodeFiles.render(Catalog.get("nr:5760,2880"), Format.ALIST, note -> {}),
                        ReadOptions.DEFAULT,
                        note -> {}));
        Stream.of(3240, 32_400)
                .forEach(lifting -> codes.put(
                        "regular:3,6 of " + 2 * lifting + " bits",
                        Lifter.lift(Catalog.get("regular:3,6"), lifting, 1)));
        Programs.print("\n| ten full iterations | Z | edges a ns | ns a bit |\n|---|---|---|---|");
        codes.forEach((name, code) -> {
            double speed = speed(fastest(code, DecoderSettings.nlms(10), 4, Simulation.Option.NO_EARLY_STOP));
            Programs.print(
                    "| %s | %d | %.1f | %.1f |",
                    name, code.lifting(), speed * 10 * code.cost() / 1e9, 1e9 / speed / code.n());
        });
    }

    /** Every frame runs all its passes, so that the rate is that of the work. */
    void printTuned() {
        Programs.print("\n| edges a ns | tuned | plain | ratio |\n|---|---|---|---|");
        for (String size : List.of("6000,5280", "5760,2880", "256,64")) {
            Code code = Catalog.get("cw-tuned:" + size);
            DecoderPlan floats = code.decoder().orElseThrow();
            DecoderPlan integers = DecoderPlan.of(
                    floats.passes().stream()
                            .map(pass -> pass.stream()
                                    .map(visit -> ReceiverSpeed.BITS.visit(
                                            visit.row(),
                                            ReceiverSpeed.BITS.sixteenths(visit),
                                            ReceiverSpeed.BITS.offsetUnits(visit)))
                                    .toList())
                            .toList(),
                    ReceiverSpeed.BITS);
            for (DecoderPlan tuned : List.of(floats, integers)) {
                DecoderPlan usual =
                        tuned.bits() == null ? DecoderSettings.nlms(10).plan() : ReceiverSpeed.PLAN;
                List<Double> best =
                        Turns.bestOf(List.of(() -> edgeRate(code, tuned), () -> edgeRate(code, usual)), rate -> rate);
                double own = best.get(0);
                double plain = best.get(1);
                Programs.print(
                        "| cw-tuned:%s, %s | %.1f | %.1f | %.2f |",
                        size, tuned.bits() == null ? "16-bit" : tuned.bits(), own, plain, own / plain);
            }
        }
    }

    private double edgeRate(Code code, DecoderPlan plan) {
        Simulation simulation = new Simulation(code, plan, 1, Simulation.Option.NO_EARLY_STOP);
        return speed(turn().fastest(code, simulation, 4)) * plan.work(code) / 1e9;
    }

    private SimulationSpeed turn() {
        return new SimulationSpeed(peer, seconds / Turns.ROUNDS);
    }

    /** Each near BLER 1e-3. */
    void printQam() {
        Code code = Catalog.get("nr:5760,2880");
        Channel qam = Channel.of(Medium.AWGN, Modulation.QAM64);
        Programs.print("\n| nr:5760,2880, frames/s | 64-QAM | BPSK | ratio | BLER of each |\n|---|---|---|---|---|");
        for (DecoderPlan plan : List.of(DecoderSettings.nlms(10).plan(), ReceiverSpeed.PLAN)) {
            double bpskDb = ES_N0_DB[0][1] - (plan.bits() == null ? 0 : LEAD_OF_THE_INTEGERS_DB);
            List<ErrorRate> best = Turns.bestOf(
                    List.of(
                            () -> turn().fastest(code, new Simulation(code, plan, qam, 1), qam.bitEsN0Db(QAM_ES_N0_DB)),
                            () -> turn().fastest(code, new Simulation(code, plan, 1), bpskDb)),
                    SimulationSpeed::speed);
            ErrorRate symbols = best.get(0);
            ErrorRate bits = best.get(1);
            Programs.print(
                    "| %s | %,.0f | %,.0f | %.2f | %.1e, %.1e |",
                    plan.bits() == null ? plan : plan.bits(),
                    speed(symbols),
                    speed(bits),
                    speed(symbols) / speed(bits),
                    symbols.bler(),
                    bits.bler());
        }
    }

    private Aff3ct.Run peerRun(Code code, DecoderSettings decoder, double esN0Db, int bits, long frames) {
        Aff3ct aff3ct = peer;
        return aff3ct == null
                ? new Aff3ct.Run(Double.NaN, Double.NaN)
                : Stream.generate(() -> aff3ct.simulate(code, decoder, esN0Db, bits, frames))
                        .limit(RUNS)
                        .max(Comparator.comparingDouble(Aff3ct.Run::framesPerSecond))
                        .orElseThrow();
    }

    private ErrorRate fastest(Code code, DecoderSettings decoder, double esN0Db, Simulation.Option... options) {
        return fastest(code, new Simulation(code, decoder, 1, options), esN0Db);
    }

    private ErrorRate fastest(Code code, Simulation simulation, double esN0Db) {
        try (Workers workers = Workers.threads(1)) {
            // Runs grow until three in a row have their full length, which is after the compiler is done.
            List<ErrorRate> full = new ArrayList<>();
            for (long frames = 100 + 20_000_000 / code.cost(); full.size() < RUNS; ) {
                ErrorRate run = simulation.run(esN0Db, Long.MAX_VALUE, frames, workers);
                long next = (long) (speed(run) * seconds) + 1;
                if (next > 1.25 * frames) {
                    full.clear();
                } else {
                    full.add(run);
                }
                frames = Math.max(frames, next);
            }
            return Collections.max(full, Comparator.comparingDouble(SimulationSpeed::speed));
        }
    }

    private static double speed(ErrorRate point) {
        return point.frames() / point.seconds();
    }
}
