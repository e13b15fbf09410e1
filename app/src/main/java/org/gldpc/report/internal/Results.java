package org.gldpc.report.internal;

import java.util.List;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.Names;
import org.gldpc.design.Design;
import org.gldpc.query.internal.Modulation;
import org.gldpc.simulation.Comparison;
import org.gldpc.simulation.ErrorRate;

/** The tables of gldpc's results, and their text for a terminal. */
public final class Results {
    private Results() {}

    public static String text(Comparison comparison, Modulation modulation) {
        return title(comparison) + ", in dB\n"
                + comparison(comparison, modulation).toText();
    }

    public static String text(Design design) {
        Code code = design.code();
        StringBuilder text = new StringBuilder(Sheet.format(
                "%s: [%d, %d], cost %d, after %d generations\n\n",
                Names.oneLine(code.toString()), code.n(), code.k(), code.cost(), design.generations()));
        text.append(thresholds(design).toText());
        design.comparisons().forEach(comparison -> text.append('\n').append(text(comparison, Modulation.BPSK)));
        if (!design.rates().isEmpty()) {
            text.append('\n')
                    .append(titleOfRates(design))
                    .append('\n')
                    .append(rates(design.rates()).toText());
        }
        return text.toString();
    }

    static String title(Comparison comparison) {
        return comparison.decoder() + " at BLER " + Sheet.level(comparison.bler());
    }

    static String titleOfRates(Design design) {
        return design.comparisons().get(0).decoder() + " at one Eb/N0";
    }

    /** The crossings and gains of a comparison. */
    static Sheet comparison(Comparison comparison, Modulation modulation) {
        Comparison.Entry baseline = comparison.codes().get(comparison.codes().size() - 1);
        return new Sheet(
                List.of("code", "N", "K", "cost", modulation.axis(), "Eb/N0", "+/-", "gain (95%)", "frames"),
                comparison.codes().stream()
                        .map(entry -> {
                            Double esN0Db = entry.esN0Db();
                            String gain = entry == baseline || entry.gainDb() == null
                                    ? ""
                                    : Sheet.format(
                                            "%+.3f (%+.3f to %+.3f)",
                                            entry.gainDb(), entry.gainLowDb(), entry.gainHighDb());
                            List<String> crossing = esN0Db == null
                                    ? List.of("", "", "", "its curve does not cross")
                                    : List.of(
                                            Sheet.format("%.3f", modulation.shown(esN0Db)),
                                            Sheet.format("%.3f", entry.ebN0Db()),
                                            Sheet.format("%.3f", entry.marginDb()),
                                            gain);
                            return Stream.of(
                                            List.of(entry.name(), "" + entry.n(), "" + entry.k(), "" + entry.cost()),
                                            crossing,
                                            List.of(""
                                                    + entry.points().stream()
                                                            .mapToLong(ErrorRate::frames)
                                                            .sum()))
                                    .flatMap(List::stream)
                                    .toList();
                        })
                        .toList());
    }

    /** Error rates of some named codes at one SNR. */
    static Sheet rates(List<Design.Rate> rates) {
        return new Sheet(
                List.of("code", "Es/N0", "Eb/N0", "BLER (95%)", "BER", "frames"),
                rates.stream()
                        .map(rate -> {
                            ErrorRate point = rate.point();
                            return List.of(
                                    rate.name(),
                                    Sheet.format("%.3f", point.esN0Db()),
                                    Sheet.format("%.3f", point.ebN0Db()),
                                    Sheet.format(
                                            "%.2e (%.2e to %.2e)", point.bler(), point.blerLow(), point.blerHigh()),
                                    Sheet.format("%.2e", point.ber()),
                                    "" + point.frames());
                        })
                        .toList());
    }

    static Sheet thresholds(Design design) {
        return new Sheet(
                List.of("threshold of", "target", "Es/N0", "Eb/N0", "gap to Shannon"),
                design.thresholds().stream()
                        .map(threshold -> List.of(
                                threshold.decoder().toString(),
                                Sheet.level(threshold.target()),
                                Sheet.format("%.3f", threshold.esN0Db()),
                                Sheet.format("%.3f", threshold.ebN0Db()),
                                Sheet.format("%.3f", threshold.gapDb())))
                        .toList());
    }
}
