package org.gldpc.floors;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Row;

/** Codes whose sets or error rates are known from elsewhere. */
final class KnownCodes {
    static final DecoderPlan EXACT_ON_A_TREE =
            DecoderSettings.nlms(8).withAlpha(1).plan();

    private KnownCodes() {}

    /** Tanner, Sridhara and Fuja (2001): the shifts are 5^row 2^column mod 31. */
    static Code tanner() {
        List<Row> rows = IntStream.of(1, 5, 25)
                .mapToObj(first -> Row.of(Check.SPC, 0, 1, 2, 3, 4)
                        .withShifts(IntStream.range(0, 5)
                                .map(column -> (first << column) % 31)
                                .toArray()))
                .toList();
        return Code.builder(5, rows).lifting(31).build();
    }

    /** Eight bits, each sent five times. Its graph is a forest, on which min-sum is the best decoder. */
    static Code repetition() {
        return Code.builder(
                        5,
                        IntStream.range(0, 4)
                                .mapToObj(row -> Row.of(Check.SPC, row, row + 1).withShifts(row, 2 * row % 8))
                                .toList())
                .lifting(8)
                .build();
    }

    static double blerOfRepetition(double esN0Db) {
        double wrong = Erf.erfc(Math.sqrt(5 * Math.pow(10, esN0Db / 10))) / 2;
        return -Math.expm1(8 * Math.log1p(-wrong));
    }
}
