package org.gldpc.search.objective.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gldpc.code.Code;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.parallel.internal.Seeds;
import org.gldpc.search.space.internal.Candidate;
import org.gldpc.search.space.internal.Freedom;
import org.gldpc.search.space.internal.Space;
import org.jspecify.annotations.Nullable;

/** The threshold that a case is meant to reach: its baseline's under the same care, less the lead. */
final class Aims {
    private static final int MOST_REMEMBERED = 512;
    private static final int MOVES_FOR_A_VISIT = 30;
    private static final Map<Key, Double> KNOWN = new ConcurrentHashMap<>();

    private record Key(Case judged, boolean isEvolved) {}

    private Aims() {}

    static double evolvedDb(Case one) {
        return of(new Key(one, true));
    }

    static double modelledDb(Case one) {
        return of(new Key(one, false));
    }

    private static double of(Key key) {
        Case.Aim aim = key.judged.aim();
        if (aim == null) {
            return 0;
        }
        Double known = KNOWN.get(key);
        if (known == null) {
            known = thresholdDb(key.judged.alone(), aim.baseline(), key.isEvolved) - aim.leadDb();
            if (KNOWN.size() > MOST_REMEMBERED) {
                KNOWN.clear();
            }
            KNOWN.put(key, known);
        }
        return known;
    }

    private static double thresholdDb(Case alone, @Nullable Code baseline, boolean isEvolved) {
        if (baseline == null) {
            return alone.shannonDb();
        }
        Space space = Space.frozen(baseline, Freedom.ofVisits(alone.size(), alone.passes(), WorkUnit.EDGES));
        Candidate candidate = alone.isTuned()
                ? Surrogate.withAnnealedVisits(
                        Objective.of(alone), space, space.start(0), MOVES_FOR_A_VISIT, Seeds.random(1))
                : space.start(0);
        return isEvolved
                ? new Evaluation(Objective.of(alone), space, candidate).scoreDb()
                : new ModelGauge(alone, space).place(candidate);
    }
}
