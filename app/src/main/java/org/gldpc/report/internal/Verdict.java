package org.gldpc.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gldpc.design.Depth;
import org.gldpc.design.Design;
import org.gldpc.design.DesignSpec;
import org.gldpc.design.FamilyDesign;
import org.gldpc.design.FamilySurvey;
import org.gldpc.design.FloorLead;
import org.gldpc.design.internal.Labels;
import org.gldpc.simulation.Comparison;

/** The one sentence that ends the report of a design: ahead of the baseline everywhere, or where it is not. */
record Verdict(List<Comparison> comparisons, List<Depth> depths, boolean hasBaseline) {
    private static final int MOST_PLACES = 4;

    static String of(Design design, DesignSpec spec) {
        return new Verdict(
                        design.comparisons(), design.depths(), spec.baseline().isPresent())
                .toString();
    }

    static String of(FamilyDesign design, DesignSpec spec) {
        return new Verdict(
                        design.surveys().stream()
                                .flatMap(survey -> survey.cells().stream())
                                .map(FamilySurvey.Cell::comparison)
                                .toList(),
                        design.depths(),
                        spec.baseline().isPresent())
                .toString();
    }

    @Override
    public String toString() {
        if (!hasBaseline || comparisons.isEmpty()) {
            return hasBaseline
                    ? "It was not simulated, so it is not known whether it is ahead of the baseline."
                    : "It has no baseline to be ahead of.";
        }
        List<String> doubts = Stream.concat(
                        comparisons.stream().map(Verdict::doubt),
                        depths.stream().map(Verdict::doubt))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        Optional<Double> lowest = depths.stream()
                .flatMap(depth -> Stream.ofNullable(depth.lead()))
                .map(FloorLead::bler)
                .findFirst();
        String unmeasured = lowest.isPresent()
                ? "."
                : Sheet.format(
                        "; below BLER %s nothing was measured.",
                        Sheet.level(comparisons.get(0).bler()));
        if (doubts.isEmpty()) {
            return lowest.map(bler -> "It is ahead of the baseline everywhere, down to BLER " + Sheet.level(bler))
                            .orElse("It is ahead of the baseline wherever it was simulated")
                    + unmeasured;
        }
        return "It is not known to be ahead of the baseline everywhere: "
                + String.join("; ", doubts.subList(0, Math.min(MOST_PLACES, doubts.size())))
                + (doubts.size() > MOST_PLACES
                        ? "; and likewise in " + (doubts.size() - MOST_PLACES) + " more places"
                        : "")
                + unmeasured;
    }

    /** Against the best form of the baseline. */
    private static Optional<String> doubt(Comparison comparison) {
        Comparison.Entry own = comparison.codes().get(0);
        String place = Sheet.format(
                "at BLER %s, [%d, %d] under %s",
                Sheet.level(comparison.bler()), own.n(), own.k(), own.tuned() ? "its tuned decoder" : own.decoder());
        Double ownDb = own.ebN0Db();
        Optional<Comparison.Entry> best = comparison.codes().stream()
                .skip(1)
                .filter(entry -> entry.ebN0Db() != null && !entry.name().endsWith(Labels.START))
                .min(Comparator.comparingDouble(entry -> Objects.requireNonNull(entry.ebN0Db())));
        if (ownDb == null || best.isEmpty()) {
            return ownDb == null ? Optional.of(place + " has no crossing") : Optional.empty();
        }
        double gainDb = Objects.requireNonNull(best.get().ebN0Db()) - ownDb;
        double marginDb = Math.hypot(
                Objects.requireNonNull(own.marginDb()),
                Objects.requireNonNull(best.get().marginDb()));
        return gainDb > marginDb
                ? Optional.empty()
                : Optional.of(
                        place + (gainDb < -marginDb ? Sheet.format(" is %.2f dB behind", -gainDb) : " is level with")
                                + " " + best.get().name());
    }

    private static Optional<String> doubt(Depth depth) {
        String size = Sheet.format("[%d, %d]", depth.n(), depth.k());
        FloorLead lead = depth.lead();
        if (lead == null) {
            Double own = depth.predictedDistance();
            Double theirs = depth.baselinePredictedDistance();
            return own != null && theirs != null && own < theirs - 0.05
                    ? Optional.of(Sheet.format(
                            "%s has a predicted distance of %.1f against %.1f, so it may floor sooner",
                            size, own, theirs))
                    : Optional.empty();
        }
        if (lead.crossesAtBler() != null) {
            return Optional.of(Sheet.format("%s falls behind near BLER %.0e", size, lead.crossesAtBler()));
        }
        return lead.lowerEstimate()
                        || lead.levels().get(lead.levels().size() - 1).gainDb() == null
                ? Optional.of("the floor of " + size + " is not estimated well enough")
                : Optional.empty();
    }
}
