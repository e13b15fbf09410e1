package org.gldpc.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.channel.Channel;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.internal.Names;
import org.gldpc.code.internal.Seeds;
import org.gldpc.evolution.models.internal.TailModel;
import org.gldpc.parallel.Workers;
import org.gldpc.tuning.internal.Gauge;
import org.gldpc.tuning.internal.Order;
import org.gldpc.tuning.internal.Sketch;

/**
 * A code in the row order that annealing under the {@link TailModel} finds best. That is the care that a family's own order
 * gets, and it is quick enough to give a baseline its own order at each size of a grid.
 */
public record ModelledOrder(Code code, DecoderSettings decoder, Channel channel) implements Workers.Task<Code> {
    private static final int MOST_ITERATIONS = 10;
    /** The wrong bits in a frame at the threshold. */
    private static final double WRONG_BITS = 0.04;

    private static final int MOVES_FOR_A_ROW = 300;
    private static final double HOT_DB = 0.002;
    private static final double COLD_DB = 0.00005;

    @Override
    public Code run() {
        int iterations = Math.min(MOST_ITERATIONS, decoder.iterations());
        Gauge gauge =
                new Gauge(new TailModel(code, decoder.plan(), channel), channel, StrictMath.log(WRONG_BITS / code.k()));
        RandomGenerator random = Seeds.random(1);
        int count = code.rows().size();
        List<Integer> order = IntStream.range(0, count).boxed().toList();
        Models.place(gauge, sketch(order, iterations), channel.shannonEsN0Db(code.rate()));
        for (int round = 0; round < MOVES_FOR_A_ROW && !Thread.currentThread().isInterrupted(); round++) {
            gauge.follow(sketch(order, iterations));
            double lossDb = gauge.lossDb(sketch(order, iterations));
            double temperatureDb = HOT_DB * StrictMath.pow(COLD_DB / HOT_DB, (double) round / MOVES_FOR_A_ROW);
            for (int move = 0; move < count; move++) {
                List<Integer> next = new ArrayList<>(order);
                next.add(random.nextInt(count), next.remove(random.nextInt(count)));
                double nextDb = gauge.lossDb(sketch(next, iterations));
                if (nextDb < lossDb - temperatureDb * StrictMath.log(1 - random.nextDouble())) {
                    order = next;
                    lossDb = nextDb;
                }
            }
        }
        return code.toBuilder()
                .rows(order.stream().map(code.rows()::get).toList())
                .name(Names.withSuffix(code.name(), RowOrder.SUFFIX))
                .build();
    }

    private Sketch sketch(List<Integer> order, int iterations) {
        return new Sketch(
                code.rows(),
                new Order(order.stream().mapToInt(Integer::intValue).toArray()).repeated(iterations));
    }
}
