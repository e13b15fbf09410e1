package org.gldpc.simulation.internal;

import java.util.random.RandomGenerator;
import org.gldpc.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Sends frames through a channel and a decoder, and counts their errors. It serves one thread. */
final class Link {
    private static final Kept<Link> KEPT = new Kept<>(Link::new);

    private final Decoding decoding;
    private final FrameSource source;

    private Link(Setup setup) {
        decoding = new Decoding(setup);
        source = new FrameSource(
                setup.code, setup.channel, setup.guesses, setup.options.contains(Simulation.Option.RANDOM_DATA));
    }

    static Link of(Setup setup) {
        return KEPT.get(setup);
    }

    Tally run(double esN0Db, RandomGenerator random, int frames) {
        source.start(esN0Db, random);
        Block block = new Block(random);
        long passes = decoding.run(frames, block);
        return block.errors.plus(new Tally(frames, 0, 0, 0, passes, 0));
    }

    private final class Block implements Decoding.Frames {
        private final RandomGenerator random;
        private byte @Nullable [] word;
        private Tally errors = Tally.EMPTY;

        Block(RandomGenerator random) {
            this.random = random;
        }

        @Override
        public float[] llrs(int frame) {
            word = source.next(random);
            return source.llrs;
        }

        @Override
        public float deviation(int frame) {
            return source.deviation();
        }

        @Override
        public byte @Nullable [] word() {
            return word;
        }

        @Override
        public void failed(int frame, int halfBitErrors, boolean converged, float[] posterior) {
            errors = errors.plus(new Tally(0, 1, converged ? 1 : 0, halfBitErrors, 0, 0));
        }
    }
}
