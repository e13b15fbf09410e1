package org.gldpc.simulation.internal;

import java.time.Duration;
import java.util.List;
import org.gldpc.parallel.Workers;

/** One worker's turn at a whole measurement: it decodes block after block, and places its own points, until its time is up. */
record Turn(Measurement from, Duration time) implements Workers.Task<Measurement> {
    @Override
    public Measurement run() {
        Link link = Link.of(from.setup);
        long last = System.nanoTime();
        long end = last + time.toNanos();
        Measurement now = from;
        do {
            Tally block = now.setup.decode(link, now.point(), now.nextBlock());
            long before = last;
            last = System.nanoTime();
            now = now.plus(List.of(block), (last - before) / 1e9);
        } while (!now.isComplete() && last < end);
        return now;
    }
}
