package org.gldpc.design.spec.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gldpc.channel.Channel;
import org.gldpc.channel.Modulation;
import org.gldpc.code.Bits;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.internal.Encoding;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.search.internal.Problem;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Degrees;
import org.gldpc.search.space.internal.Order;
import org.gldpc.search.space.internal.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A design spec with every default filled in. docs/design.md explains each key.
 *
 * @param unit what the cost and the work are counted in
 * @param floor null for the waterfall alone
 * @param isEarlier whether release 1 or 2 wrote it, whose defaults it then keeps
 */
public record Spec(
        String name,
        int n,
        int k,
        Method method,
        List<Base> bases,
        Structure structure,
        @Nullable Code baseline,
        long maxCost,
        WorkUnit unit,
        Channel channel,
        List<DecoderSettings> decoders,
        @Nullable Bits bits,
        @Nullable Tuned tuned,
        Degrees degrees,
        double bler,
        int errors,
        @Nullable Code start,
        Search search,
        Race race,
        @Nullable FamilySpec family,
        @Nullable Floor floor,
        boolean isEarlier) {

    /** Format 2 adds bits and a tuned decoder, 3 a family or a channel, 4 a floor, and 5 a structure and the defaults of release 3. */
    static final int VERSION = 5;

    /** The winner's decoder, and the baseline's, each get the work of so many minutes. They have weights where the most tables are 0. */
    public record Tuned(double minutes, boolean choosesStep, int mostTables) {}

    /** A limit of 0 is none. Without modulations, the spec's own serves. The cooling is the generations that the first cycle walks. */
    public record Search(
            long seed,
            int generations,
            double minutes,
            int islands,
            List<Integer> iterations,
            List<Double> targets,
            List<Modulation> modulations,
            int cooling,
            double focus) {}

    /** The BLER down to which the lead must hold, or 0 for no more than the baseline's floor; the minutes for each curve; and the lifter's sweeps. */
    public record Floor(double bler, double minutes, int sweeps) {
        public boolean isEstimated() {
            return bler > 0;
        }
    }

    /** How finalists are raced. */
    public record Race(int finalists, int liftings, int errors, List<RaceDecoder> decoders) {}

    /** A decoder under which finalists are simulated, and the weight of the log of their BLER under it. */
    public record RaceDecoder(DecoderSettings decoder, double weight) {}

    /** Reads back what {@link #toTree} wrote. */
    public static Spec ofTree(JsonNode tree) {
        return new SpecReader(tree, SpecReader::refuse, SpecReader::refuse).read();
    }

    public DecoderPlan plan(DecoderSettings decoder) {
        return decoder.plan().withBits(bits);
    }

    public int mostTables() {
        return tuned == null ? 0 : tuned.mostTables;
    }

    public DecoderPlan firstPlan() {
        return plan(decoders.get(0));
    }

    /** One for each island. */
    public List<Problem> problems() {
        return new Problems(this).all();
    }

    public List<Shape> shapes() {
        return bases.stream().map(Base::shape).toList();
    }

    /** What the spec asks for that cannot be had, or that has a side which its writer may not expect. */
    public List<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        new Problems(this).space(bases.get(0), notes::add);
        if (structure.parity() == Structure.Parity.TRIANGULAR && n - k > SpecReader.MOST_PARITY_BITS_OF_ANY_KIND) {
            notes.add("the parity part is triangular, since one of any kind would be too dense to encode at this size");
        }
        unit.note(family == null ? Stream.ofNullable(baseline).toList() : List.of())
                .ifPresent(notes::add);
        if (family != null && unit.countsCycles()) {
            notes.add("a member whose lifting size the lanes do not divide gets the nearest number that does");
        }
        return List.copyOf(notes);
    }

    /** Whether a result also comes in the terms of a mask. */
    public boolean isStructured() {
        return family == null && structure.says(Structure.Parity.ANY);
    }

    /** Whether a graph with this parity part keeps the structure's. */
    public boolean allows(Encoding.Kind kind) {
        return structure.parity() == Structure.Parity.ANY
                || structure.parity().name().equals(kind.name());
    }

    /** The start as it was given, in the terms of the first base; empty if it lacks some rows. */
    public Optional<Candidate> startCandidate() {
        Start given = bases.get(0).start();
        return Optional.of(given)
                .filter(one -> one.rows().size() == bases.get(0).shape().rows()
                        && one.punctured().size() == bases.get(0).shape().punctured())
                .map(one -> new Candidate(0, one.rows(), one.punctured(), Order.of(one.order()), List.of()));
    }

    /** A spec that reads back as this one, and names no file. */
    public ObjectNode toTree() {
        return new SpecWriter(this).toTree();
    }
}
