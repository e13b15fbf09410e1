package org.gldpc.design.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Schedule;
import org.gldpc.code.internal.Rows;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.parallel.Workers;
import org.gldpc.search.internal.RowOrder;
import org.gldpc.tuning.TuningGoal;
import org.gldpc.tuning.internal.EqualWork;

/** The forms of a baseline that an honest comparison shows: it gets the same care as the code that is measured against it. */
public final class FairBaseline {
    private FairBaseline() {}

    /** Beside an untuned code, a 5G code under a layered decoder comes in its best row order, and then in the standard's or its reverse. Any other comes as it is. */
    public static List<Code> reordered(Code baseline, DecoderSettings decoder, Channel channel, Workers workers) {
        return decoder.schedule() == Schedule.LAYERED
                        && (NrCodes.isStandard(baseline) || NrCodes.isStandard(Rows.reversed(baseline)))
                ? List.of(RowOrder.best(baseline, DecoderFields.asLayeredMinSum(decoder), channel, workers), baseline)
                : List.of(baseline);
    }

    /** Beside a tuned code's work, it comes untuned and then tuned, with a budget of no less than that work. The goal gives all else. */
    public static List<Code> tuned(
            Code baseline, long rivalWork, TuningGoal like, BiFunction<Code, TuningGoal, Code> tuner) {
        EqualWork equal = EqualWork.of(baseline, rivalWork, like.untuned(), new WorkUnit(like.lanes(), like.depth()));
        return equal.forms(tuner.apply(baseline, like.withBudget(equal.untuned(), equal.work())));
    }
}
