package org.gldpc.design.spec.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.channel.Channel;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.internal.SentBits;
import org.gldpc.format.internal.ChannelFields;
import org.gldpc.format.internal.CodeJson;
import org.gldpc.format.internal.Json;

/** Writes a spec with every default. One of an earlier release stays in the first format that holds it. */
record SpecWriter(Spec spec) {
    ObjectNode toTree() {
        ObjectNode tree = Json.object()
                .put("format", format())
                .put("name", spec.name())
                .put("n", spec.n())
                .put("k", spec.k())
                .put("check", spec.shapes().get(0).check().toString())
                .put("method", spec.method().toString());
        if (format() == Spec.VERSION && spec.isEarlier()) {
            tree.put("release", 2);
        }
        if (!spec.channel().equals(Channel.BPSK)) {
            ChannelFields.describe(spec.channel(), tree);
        }
        boolean withCore = format() == Spec.VERSION
                && (spec.family() != null || spec.structure().parity() == Structure.Parity.DUAL_DIAGONAL);
        spec.bases().get(0).describe(tree.putObject("base"), withCore);
        ArrayNode others = tree.putArray("otherBases");
        spec.bases().stream().skip(1).forEach(base -> base.describe(others.addObject(), withCore));
        if (format() == Spec.VERSION) {
            spec.structure().describe(tree.putObject("structure"));
        }
        Code baseline = spec.baseline();
        tree.set(
                "baseline",
                baseline == null
                        ? Json.tree("none")
                        : NrCodes.nameOf(baseline).map(Json::tree).orElseGet(() -> CodeJson.toTree(baseline)));
        tree.put("maxCost", spec.maxCost());
        if (spec.unit().countsCycles()) {
            tree.putObject("hardware")
                    .put("lanes", spec.unit().lanes())
                    .put("depth", spec.unit().depth());
        }
        describeDecoder(tree.putObject("decoder"));
        tree.putObject("degrees")
                .put("minColumn", spec.degrees().minColumn())
                .put("maxColumn", spec.degrees().maxColumn())
                .put("maxRow", spec.degrees().maxRow());
        tree.put("bler", spec.bler()).put("errors", spec.errors());
        Optional.ofNullable(spec.start()).ifPresent(start -> tree.set("start", CodeJson.toTree(start)));
        describeSearch(tree.putObject("search"));
        describeRaceAndFloor(tree);
        Optional.ofNullable(spec.family()).ifPresent(family -> family.describe(tree));
        return tree;
    }

    private int format() {
        Code baseline = spec.baseline();
        Spec.Floor floor = spec.floor();
        if (!spec.isEarlier()
                || spec.mostTables() > 0
                || !spec.search().modulations().isEmpty()
                || spec.unit().countsCycles()
                || spec.structure().says(spec.family() == null ? Structure.Parity.ANY : Structure.Parity.TRIANGULAR)
                || (floor != null && !floor.isEstimated())) {
            return Spec.VERSION;
        }
        if (floor != null) {
            return 4;
        }
        return spec.family() != null
                        || !spec.channel().equals(Channel.BPSK)
                        || (baseline != null && !SentBits.areInOrder(baseline))
                ? 3
                : spec.bits() == null && spec.tuned() == null ? 1 : 2;
    }

    private void describeDecoder(ObjectNode decoder) {
        describe(spec.decoders().get(0), decoder)
                .set(
                        "iterations",
                        Json.tree(spec.decoders().stream()
                                .map(DecoderSettings::iterations)
                                .toList()));
        Spec.Tuned tuned = spec.tuned();
        Bits bits = spec.bits();
        if (tuned != null) {
            decoder.put("tuned", true).put("minutes", tuned.minutes());
        }
        if (spec.mostTables() > 0) {
            decoder.put("tables", true).put("mostTables", spec.mostTables());
        }
        if (bits != null) {
            decoder.putArray("bits").add(bits.channel()).add(bits.message()).add(bits.posterior());
            if (tuned == null || !tuned.choosesStep()) {
                decoder.put("llrStep", bits.llrStep());
            }
        }
    }

    private void describeSearch(ObjectNode into) {
        Spec.Search search = spec.search();
        into.put("seed", search.seed()).put("islands", search.islands());
        if (search.generations() > 0) {
            into.put("generations", search.generations());
        }
        if (search.minutes() > 0) {
            into.put("minutes", search.minutes());
        }
        into.set("iterations", Json.tree(search.iterations()));
        into.set("target", Json.tree(search.targets()));
        if (!search.modulations().isEmpty()) {
            into.set(
                    "modulation",
                    Json.tree(search.modulations().stream().map(String::valueOf).toList()));
        }
        if (spec.family() != null || format() == Spec.VERSION) {
            into.put("cooling", search.cooling());
        }
        if (spec.family() != null) {
            into.put("focus", search.focus());
        }
    }

    private void describeRaceAndFloor(ObjectNode tree) {
        ObjectNode race = tree.putObject("race")
                .put("finalists", spec.race().finalists())
                .put("liftings", spec.race().liftings())
                .put("errors", spec.race().errors());
        Spec.Floor floor = spec.floor();
        if (floor != null) {
            race.put("floorSweeps", floor.sweeps());
        }
        if (floor != null && floor.isEstimated()) {
            tree.put("floor", floor.bler());
            race.put("floorMinutes", floor.minutes());
        } else if (format() == Spec.VERSION) {
            tree.put("floor", floor == null ? FloorReader.NONE : FloorReader.BASELINE);
        }
        if (spec.tuned() == null) {
            ArrayNode judges = race.putArray("decoders");
            spec.race()
                    .decoders()
                    .forEach(judge ->
                            describe(judge.decoder(), judges.addObject()).put("weight", judge.weight()));
        }
    }

    private static ObjectNode describe(DecoderSettings decoder, ObjectNode into) {
        return into.put("rule", decoder.rule().toString())
                .put("schedule", decoder.schedule().toString())
                .put("alpha", decoder.alpha())
                .put("offset", decoder.offset())
                .put("iterations", decoder.iterations());
    }
}
