package org.gldpc.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.Seeds;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.internal.CrossingSearch;
import org.gldpc.simulation.internal.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The SNR that some codes need for one BLER under one decoder, and their gains over the last of them.
 *
 * @param bler the BLER compared at
 * @param decoder the decoder of every code
 * @param codes the codes, in the order given
 */
public record Comparison(double bler, DecoderSettings decoder, List<Entry> codes) {
    private static final double NORMAL_95 = 1.959964;

    /**
     * One code of a comparison. The SNRs are null if its curve does not cross; the gains, if it or the baseline does not.
     *
     * @param name the code's name
     * @param n the bits sent
     * @param k the information bits
     * @param cost the edges that one iteration updates
     * @param esN0Db the Es/N0 at which the curve crosses
     * @param ebN0Db the same SNR as Eb/N0
     * @param marginDb half the width of the 95% interval of that SNR
     * @param gainDb how much less Eb/N0 it needs than the last code
     * @param gainLowDb the lower end of the gain's 95% interval
     * @param gainHighDb its upper end
     * @param points the points simulated
     */
    public record Entry(
            String name,
            int n,
            int k,
            long cost,
            @Nullable Double esN0Db,
            @Nullable Double ebN0Db,
            @Nullable Double marginDb,
            @Nullable Double gainDb,
            @Nullable Double gainLowDb,
            @Nullable Double gainHighDb,
            List<ErrorRate> points) {}

    /** Finds each code's crossing, on noise of its own. The listener hears of each point as it grows, with its code. */
    public static Comparison of(
            List<Code> codes,
            DecoderSettings decoder,
            double bler,
            long errors,
            long seed,
            Workers workers,
            BiConsumer<Code, ErrorRate> progress,
            Simulation.Option... options) {
        List<Setup> setups = IntStream.range(0, codes.size())
                .mapToObj(i -> new Setup(codes.get(i), decoder, Seeds.derive(seed, codes.size() - i), options))
                .toList();
        List<Crossing> crossings = CrossingSearch.findAll(
                setups, bler, errors, workers, (index, point) -> progress.accept(codes.get(index), point));
        return of(codes, decoder, bler, crossings);
    }

    /** From crossings that were found on independent noise, one for each code. */
    public static Comparison of(List<Code> codes, DecoderSettings decoder, double bler, List<Crossing> crossings) {
        int last = codes.size() - 1;
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Code code = codes.get(i);
            Crossing crossing = crossings.get(i);
            Double ebN0Db = ebN0Db(code, crossing);
            Double baseline = ebN0Db(codes.get(last), crossings.get(last));
            Double gain = ebN0Db == null || baseline == null ? null : baseline - ebN0Db;
            double margin = i == last
                    ? 0
                    : NORMAL_95
                            * Math.hypot(
                                    crossing.standardErrorDb(),
                                    crossings.get(last).standardErrorDb());
            entries.add(new Entry(
                    code.name(),
                    code.n(),
                    code.k(),
                    code.cost(),
                    crossing.esN0Db(),
                    ebN0Db,
                    ebN0Db == null ? null : NORMAL_95 * crossing.standardErrorDb(),
                    gain,
                    gain == null ? null : gain - margin,
                    gain == null ? null : gain + margin,
                    crossing.points()));
        }
        return new Comparison(bler, decoder, List.copyOf(entries));
    }

    private static @Nullable Double ebN0Db(Code code, Crossing crossing) {
        Double esN0Db = crossing.esN0Db();
        return esN0Db == null ? null : Snr.ebN0Db(esN0Db, code.rate());
    }
}
