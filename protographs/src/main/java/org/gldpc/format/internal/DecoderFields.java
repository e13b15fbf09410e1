package org.gldpc.format.internal;

import java.util.List;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.code.Schedule;
import org.gldpc.code.internal.Interval;

/** The keys that describe a decoder, wherever users write them. */
public final class DecoderFields {
    public static final List<String> KEYS = List.of("rule", "schedule", "alpha", "offset", "iterations");

    private DecoderFields() {}

    /** The default is the paper's NLMS, with alpha 1 for sum-product. */
    public static DecoderSettings read(Fields fields, int iterations) {
        DecoderSettings usual = fields.about("iterations", () -> DecoderSettings.layered(Rule.MIN_SUM, iterations));
        Rule rule = fields.choice("rule", usual.rule());
        double alpha = fields.number("alpha", DecoderSettings.layered(rule, 1).alpha(), Interval.ALPHA);
        return new DecoderSettings(
                rule,
                fields.choice("schedule", usual.schedule()),
                iterations,
                alpha,
                fields.number("offset", 0, Interval.OFFSET));
    }

    /** The layered min-sum decoder that is nearest to another one. */
    public static DecoderSettings asLayeredMinSum(DecoderSettings decoder) {
        return decoder.rule() == Rule.MIN_SUM
                ? decoder.withSchedule(Schedule.LAYERED)
                : DecoderSettings.nlms(decoder.iterations());
    }
}
