package org.gldpc.simulation.internal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.Snr;
import org.gldpc.code.internal.ColumnBits;
import org.gldpc.codec.Encoder;
import org.gldpc.codec.internal.DecoderKernel;
import org.gldpc.codec.internal.Noise;
import org.gldpc.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Source, channel, decoder and counter for one thread. */
final class Link {
    private static final int MOST_KEPT = 4;
    private static final ThreadLocal<SoftReference<Map<List<Object>, Link>>> KEPT =
            ThreadLocal.withInitial(() -> new SoftReference<>(new HashMap<>()));

    private final Setup setup;
    private final DecoderKernel kernel;
    private final Noise noise = Noise.best();
    private final @Nullable Encoder encoder;
    private final int firstSent;
    private final int rounds;
    /** The unsent bits that the noise overwrites, and their LLRs. */
    private final int[] unsent;

    private final float[] unsentLlrs;
    private final float[] llrs;
    private final float[] posterior;
    private final byte[][] words;
    private final int[] iterations;
    private Tally errors = Tally.EMPTY;

    private Link(Setup setup) {
        this.setup = setup;
        Code code = setup.code;
        kernel = DecoderKernel.best(code, setup.decoder, setup.fixedPoint());
        encoder = setup.options.contains(Simulation.Option.RANDOM_DATA) ? new Encoder(code) : null;
        int[] sent = ColumnBits.of(code).sentPositions();
        firstSent = sent[0];
        rounds = (sent[sent.length - 1] - firstSent) / Noise.ROUND + 1;
        unsentLlrs = new float[code.bits() + Noise.ROUND];
        for (int bit : ColumnBits.of(code).fillerPositions()) {
            unsentLlrs[bit] = DecoderKernel.CERTAIN;
        }
        unsent = IntStream.range(firstSent, Math.min(code.bits(), firstSent + rounds * Noise.ROUND))
                .filter(bit -> Arrays.binarySearch(sent, bit) < 0)
                .toArray();
        llrs = unsentLlrs.clone();
        posterior = new float[code.bits()];
        words = new byte[kernel.slots()][];
        Arrays.fill(words, new byte[code.bits()]);
        iterations = new int[kernel.slots()];
    }

    /** A thread keeps the tables of its last few codes, since it mostly gets one of those again. */
    static Link of(Setup setup) {
        Map<List<Object>, Link> links = KEPT.get().get();
        List<Object> key = List.of(setup.code, setup.decoder, setup.options);
        if (links == null || (links.size() == MOST_KEPT && !links.containsKey(key))) {
            links = new HashMap<>();
            KEPT.set(new SoftReference<>(links));
        }
        return links.computeIfAbsent(key, absent -> new Link(setup));
    }

    Tally run(double esN0Db, RandomGenerator random, int frames) {
        noise.seed(random);
        float mean = (float) Snr.meanLlr(esN0Db);
        errors = Tally.EMPTY;
        int allSlots = -1 >>> (Integer.SIZE - kernel.slots());
        int busy = 0;
        long iterationsRun = 0;
        for (int started = 0; started < frames || busy != 0; ) {
            for (int free = allSlots & ~busy; free != 0 && started < frames; free &= free - 1, started++) {
                start(Integer.numberOfTrailingZeros(free), mean, random);
                busy |= Integer.lowestOneBit(free);
            }
            kernel.iterate();
            iterationsRun += Integer.bitCount(busy);
            busy &= ~finished(busy);
        }
        return errors.plus(new Tally(frames, 0, 0, 0, iterationsRun, 0));
    }

    private void start(int slot, float mean, RandomGenerator random) {
        float deviation = (float) Math.sqrt(2 * mean);
        noise.fill(llrs, firstSent, rounds, mean, deviation);
        if (encoder != null) {
            byte[] message = new byte[setup.information.length];
            random.nextBytes(message);
            for (int i = 0; i < message.length; i++) {
                message[i] &= 1;
            }
            byte[] word = encoder.codeword(message);
            words[slot] = word;
            // The noise is symmetric, so a 1 is sent by negating the LLR of a 0.
            for (int bit = firstSent; bit < word.length; bit++) {
                llrs[bit] *= 1 - 2 * word[bit];
            }
        }
        for (int bit : unsent) {
            llrs[bit] = unsentLlrs[bit];
        }
        kernel.load(slot, llrs, deviation);
        iterations[slot] = 0;
    }

    /** Counts the errors of the slots that are done, and returns those slots. */
    private int finished(int busy) {
        int spent = 0;
        for (int slot = 0; slot < iterations.length; slot++) {
            spent |= (++iterations[slot] >= setup.decoder.iterations() ? 1 : 0) << slot;
        }
        spent &= busy;
        int judged = setup.options.contains(Simulation.Option.NO_EARLY_STOP) ? spent : busy;
        int done = encoder == null ? kernel.allPositive(judged) : 0;
        int satisfied = kernel.satisfied(judged & ~done);
        for (int open = (satisfied | spent) & ~done; open != 0; open &= open - 1) {
            int slot = Integer.numberOfTrailingZeros(open);
            kernel.read(slot, posterior);
            boolean converged = (satisfied >>> slot & 1) != 0 && DecoderKernel.isDecided(posterior);
            if (converged || (spent >>> slot & 1) != 0) {
                count(words[slot], converged);
                done |= 1 << slot;
            }
        }
        return done;
    }

    private void count(byte[] word, boolean converged) {
        int halves = 0;
        for (int bit : setup.information) {
            float llr = word[bit] == 0 ? posterior[bit] : -posterior[bit];
            halves += llr < 0 ? 2 : llr == 0 ? 1 : 0;
        }
        if (halves > 0) {
            errors = errors.plus(new Tally(0, 1, converged ? 1 : 0, halves, 0, 0));
        }
    }
}
