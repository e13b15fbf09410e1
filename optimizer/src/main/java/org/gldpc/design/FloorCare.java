package org.gldpc.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.BiAwgn;
import org.gldpc.code.internal.Seeds;
import org.gldpc.codec.Encoder;
import org.gldpc.floors.Distance;
import org.gldpc.floors.DistanceSearch;
import org.gldpc.floors.Floor;
import org.gldpc.floors.FloorLifter;
import org.gldpc.floors.FloorSearch;
import org.gldpc.parallel.Workers;

/** What a design does about its floor: it lifts the best of the race against it, chooses among them, and measures the winner. */
record FloorCare(Spec spec, Workers workers, DesignListener listener) {
    private static final int MOST_CONTENDERS = 3;

    /** A contender's one point needs less time than a whole curve. */
    private static final double SHARE_FOR_A_POINT = 0.5;

    /** About where a good code's floor gets to a BLER, past the best code of its size. It only sets the weight of sets against each other. */
    private static final double FLOOR_FROM_THE_LIMIT_DB = 1.2;

    /**
     * The first of a race's ranking that, once lifted against its floor, still reaches that BLER before the baseline does. If none
     * does, the one that comes nearest.
     */
    Code choose(List<Code> ranking) {
        Spec.Floor goal = spec.floor();
        if (goal == null) {
            return ranking.get(0);
        }
        Code baseline = spec.baseline();
        Code yardstick = baseline == null ? ranking.get(0) : baseline.withDecoder(null);
        Floor curve = curveOf(yardstick, goal, 0);
        double ebN0Db = Snr.ebN0Db(
                curve.esN0DbAt(goal.bler())
                        .orElseGet(() ->
                                curve.points().get(curve.points().size() - 1).esN0Db()),
                yardstick.rate());
        Code best = ranking.get(0);
        double lowest = Double.MAX_VALUE;
        for (int place = 0; place < Math.min(ranking.size(), MOST_CONTENDERS) && lowest > goal.bler(); place++) {
            Code contender = ranking.get(place);
            double esN0Db = Snr.esN0Db(ebN0Db, contender.rate());
            Code lifted = new FloorLifter(contender, decoderOf(contender), esN0Db, seed(1, place), workers)
                    .run(goal.sweeps(), progress("lifting against the floor, contender " + (place + 1)));
            // The lifter goes by a model, so the code that it started from stays in the running.
            for (Code candidate : Stream.of(lifted, contender).distinct().toList()) {
                double bler = blerAt(candidate, esN0Db, goal, place);
                best = bler < lowest ? candidate : best;
                lowest = Math.min(lowest, bler);
            }
        }
        return best;
    }

    /** A family's core is its weakest member, and a part of every other. Its parity part keeps the shifts that make it easy to encode. */
    Code deepenCore(Code core, Spec.Floor goal) {
        double esN0Db = BiAwgn.normalApproximationEsN0Db(core.n(), core.k(), goal.bler()) + FLOOR_FROM_THE_LIMIT_DB;
        return new FloorLifter(core, decoderOf(core), esN0Db, seed(5, core.lifting()), workers)
                .keepingParity()
                .run(goal.sweeps(), progress("lifting against the floor, size " + core.lifting()));
    }

    /** The codes are a winner, and then the forms of its baseline. The curves are on fresh noise, and only of a verified design. */
    Depth measure(List<Code> codes, boolean verifies) {
        return measure(codes, verifies, List.of());
    }

    /** The same for a family's members of one K, shortest first. The light words of each are tried on the next, where a short search would miss them. */
    List<Depth> measureMembers(List<List<Code>> members, boolean verifies) {
        List<Depth> depths = new ArrayList<>();
        List<List<Integer>> light = new ArrayList<>();
        for (List<Code> codes : members) {
            Depth depth = measure(codes, verifies, light);
            Distance words = depth.words();
            light.addAll(words == null ? List.of() : words.words());
            depths.add(depth);
        }
        return List.copyOf(depths);
    }

    /** A short search, which starts from the words that have the information of some others. */
    private Distance glance(Code code, List<List<Integer>> others) {
        DistanceSearch search = new DistanceSearch(code, seed(3, 0), workers);
        if (others.isEmpty()) {
            return search.glance();
        }
        Encoder encoder = new Encoder(code);
        int[] information = encoder.informationPositions();
        for (List<Integer> other : others) {
            byte[] message = new byte[information.length];
            other.stream()
                    .map(bit -> Arrays.binarySearch(information, bit))
                    .filter(at -> at >= 0)
                    .forEach(at -> message[at] = 1);
            byte[] word = encoder.codeword(message);
            search.add(IntStream.range(0, word.length)
                    .filter(bit -> word[bit] != 0)
                    .boxed()
                    .toList());
        }
        return search.glance();
    }

    private Depth measure(List<Code> codes, boolean verifies, List<List<Integer>> lightElsewhere) {
        Code code = codes.get(0);
        listener.working("looking for light words");
        Distance words = DistanceSearch.takes(code) ? glance(code, lightElsewhere) : null;
        Spec.Floor goal = spec.floor();
        if (goal == null || !verifies) {
            return new Depth(code.n(), code.k(), words, null);
        }
        FloorLead lead = FloorLead.of(
                goal.bler(),
                codes.stream()
                        .map(one -> new FloorLead.Curve(one.name(), one.rate(), curveOf(one, goal, 4)))
                        .toList());
        Distance later = lead.curves().get(0).floor().words();
        return new Depth(
                code.n(), code.k(), words == null || later.distance() <= words.distance() ? later : words, lead);
    }

    /** The upper end of its interval, so that a doubtful estimate does not win. */
    private double blerAt(Code code, double esN0Db, Spec.Floor goal, int place) {
        return new FloorSearch(code, decoderOf(code), List.of(esN0Db), seed(2, place), workers)
                .run(
                        Math.max(1e-3, SHARE_FOR_A_POINT * goal.minutes()),
                        progress("the floor of contender " + (place + 1)))
                .points()
                .get(0)
                .blerHigh();
    }

    private Floor curveOf(Code code, Spec.Floor goal, int step) {
        return new FloorSearch(code, decoderOf(code), goal.bler(), seed(step, 0), workers)
                .run(goal.minutes(), progress("the floor of " + code.name()));
    }

    private DecoderPlan decoderOf(Code code) {
        return code.decoder().orElseGet(() -> spec.plan(spec.decoders().get(0)));
    }

    private long seed(int step, int place) {
        return Seeds.derive(spec.search().seed(), -8, step, place);
    }

    private BiConsumer<Double, String> progress(String task) {
        return (share, activity) ->
                listener.working(String.format(Locale.ROOT, "%s, %.0f%%: %s", task, 100 * share, activity));
    }
}
