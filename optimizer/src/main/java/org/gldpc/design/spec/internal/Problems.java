package org.gldpc.design.spec.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.gldpc.channel.Channel;
import org.gldpc.channel.Modulation;
import org.gldpc.channel.internal.BitLevels;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Schedule;
import org.gldpc.code.internal.MessageTables;
import org.gldpc.parallel.internal.Seeds;
import org.gldpc.search.internal.Cooling;
import org.gldpc.search.internal.Problem;
import org.gldpc.search.objective.internal.Case;
import org.gldpc.search.objective.internal.FloorPrice;
import org.gldpc.search.objective.internal.Objective;
import org.gldpc.search.space.internal.Freedom;
import org.gldpc.search.space.internal.Size;
import org.gldpc.search.space.internal.Space;

/** Turns a spec into what each of its islands optimizes. */
record Problems(Spec spec) {
    /** A floor is asked to lie this much lower than the baseline's, and this much with a number for it. */
    private static final double FLOOR_LEAD_DB = 0.1;

    private static final double DEEP_FLOOR_LEAD_DB = 0.4;

    /** The heat at which a single code forgets its shape, in dB times edges. */
    private static final double HOT = 0.4;

    List<Problem> all() {
        List<Space> spaces =
                spec.bases().stream().map(base -> space(base, note -> {})).toList();
        Cooling cooling = cooling(spaces.get(0));
        // One untuned code takes the iterations and the targets in turn. Anything else serves them all at once.
        int turns = spec.family() == null && spec.tuned() == null
                ? ArithmeticUtils.lcm(
                        spec.search().iterations().size(),
                        spec.search().targets().size())
                : 1;
        List<FloorPrice> floors = floors();
        List<Objective> objectives = IntStream.range(0, turns)
                .mapToObj(turn -> new Objective(
                        cases(turn),
                        floors,
                        spec.family() == null ? 0 : spec.search().focus()))
                .toList();
        int round = ArithmeticUtils.lcm(spaces.size(), turns);
        return IntStream.range(0, spec.search().islands())
                .mapToObj(island -> new Problem(
                        spaces,
                        island % spaces.size(),
                        inTurn(objectives, island + island / round),
                        cooling,
                        Seeds.derive(spec.search().seed(), island)))
                .toList();
    }

    Space space(Base base, Consumer<String> notes) {
        boolean isPaper = spec.method() == Method.PAPER;
        FamilySpec family = spec.family();
        Freedom freedom = new Freedom(
                spec.tuned() == null && decoder(0).schedule() == Schedule.LAYERED,
                spec.tuned() == null ? List.of() : List.copyOf(leadsDb(0).keySet()),
                spec.decoders().get(0).iterations(),
                IntStream.rangeClosed(0, spec.search().modulations().size())
                        .anyMatch(turn -> BitLevels.followThePlace(channel(turn))),
                isPaper,
                List.of(),
                spec.unit());
        return new SpaceBuilder(
                        spec.structure(),
                        spec.degrees(),
                        freedom,
                        family == null ? spec.k() : family.range().leastK(),
                        notes)
                .build(base);
    }

    private Map<Size, Double> leadsDb(int turn) {
        FamilySpec family = spec.family();
        return family == null
                ? Map.of(new Size(spec.n(), spec.k()), 0.0)
                : family.leadsDb(Objects.requireNonNull(spec.bases().get(0).liftings()), turn);
    }

    private DecoderPlan decoder(int turn) {
        DecoderSettings first = spec.decoders().get(0);
        if (spec.mostTables() > 0) {
            return MessageTables.even(first.plan(), MessageTables.requireDesignable(spec.bits()), 1, 1, 0);
        }
        DecoderSettings modelled = spec.method() == Method.PAPER ? first.withSchedule(Schedule.FLOODING) : first;
        return spec.plan(
                spec.tuned() != null
                        ? first
                        : modelled.withIterations(inTurn(spec.search().iterations(), turn)));
    }

    private Channel channel(int turn) {
        List<Modulation> modulations = spec.search().modulations();
        return modulations.isEmpty() ? spec.channel() : under(inTurn(modulations, turn), spec.channel());
    }

    static Channel under(Modulation modulation, Channel channel) {
        return new Channel(channel.medium(), modulation, channel.demapper(), channel.interleaver());
    }

    /** In a family, a decoder and target of which no lead is asked guard against a loss. Past the second, they judge only the listed lengths. */
    private List<Case> cases(int ownTurn) {
        FamilySpec family = spec.family();
        int turns = family == null && spec.tuned() == null
                ? 1
                : Math.max(
                        Math.max(
                                spec.search().targets().size(),
                                spec.search().modulations().size()),
                        spec.tuned() == null ? spec.search().iterations().size() : 1);
        List<Case> cases = new ArrayList<>();
        for (int turn = ownTurn; turn < ownTurn + turns; turn++) {
            int member = 0;
            for (Map.Entry<Size, Double> lead : leadsDb(turn).entrySet()) {
                if (family != null
                        && spec.tuned() == null
                        && turn > 1
                        && !(lead.getKey().k() == spec.k()
                                && family.lengths().contains(lead.getKey().n()))) {
                    continue;
                }
                cases.add(new Case(
                        lead.getKey(),
                        spec.tuned() == null ? -1 : member++,
                        decoder(turn),
                        channel(turn),
                        inTurn(spec.search().targets(), turn),
                        family == null ? null : new Case.Aim(family.baselineOf(lead.getKey()), lead.getValue())));
            }
        }
        return List.copyOf(cases);
    }

    private List<FloorPrice> floors() {
        Spec.Floor floor = spec.floor();
        FamilySpec family = spec.family();
        if (floor == null || (spec.isEarlier() && floor.isEstimated())) {
            return List.of();
        }
        return leadsDb(0).keySet().stream()
                .map(size -> FloorPrice.of(
                        size,
                        family == null ? spec.baseline() : family.baselineOf(size),
                        floor.isEstimated() ? DEEP_FLOOR_LEAD_DB : FLOOR_LEAD_DB))
                .toList();
    }

    /** Walks are so long that evolving their ends takes a small share of the time. Breeding pays only where one evolution is cheap. */
    private Cooling cooling(Space space) {
        int edges = (int) Math.min(
                space.costs().mostCost(space.rows()),
                (long) space.rows() * space.frame().columns());
        int walks = spec.search().cooling();
        if (spec.method() == Method.PAPER) {
            return new Cooling(0, 4 * edges, 0, 0);
        }

        if (spec.family() != null) {
            return new Cooling(walks, 0, (spec.tuned() == null ? 2 : 12) * edges, HOT / 4);
        }
        return spec.tuned() != null
                ? new Cooling(walks, 0, 48 * edges, HOT)
                : new Cooling(walks, walks, 8 * edges, HOT);
    }

    private static <T> T inTurn(List<T> values, int turn) {
        return values.get(turn % values.size());
    }
}
