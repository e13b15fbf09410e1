package org.gldpc.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.DecoderSettings;
import org.gldpc.code.Rule;
import org.gldpc.codec.internal.Arithmetic;
import org.gldpc.codec.internal.DecoderKernel;
import org.gldpc.codec.internal.PlainKernel;
import org.gldpc.simulation.noise.internal.Noise;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One iteration on 5G's [5760, 2880] code, for each edge, and Gaussian noise, for each sample. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DecoderKernels {
    private static final int EDGES = 22_176;
    private static final int ITERATIONS = 10;
    private static final int SAMPLES = 6400;

    private final Noise noise = Noise.best();
    private final float[] llrs = new float[SAMPLES];

    /** A kernel of one kind. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init")
    public static class Kind {
        @Param({"min-sum-8", "min-sum-16", "min-sum-float", "sum-product", "plain"})
        public String kind;

        DecoderKernel kernel;

        @Setup
        public void prepare() {
            Code code = Catalog.get("nr:5760,2880");
            DecoderSettings decoder =
                    DecoderSettings.layered(kind.equals("sum-product") ? Rule.SUM_PRODUCT : Rule.MIN_SUM, ITERATIONS);
            DecoderPlan plan = kind.equals("min-sum-8") ? ReceiverSpeed.PLAN : decoder.plan();
            Arithmetic arithmetic = Arithmetic.of(code, plan, kind.equals("min-sum-16"));
            kernel = kind.equals("plain")
                    ? new PlainKernel(code, plan, arithmetic)
                    : DecoderKernel.best(code, plan, arithmetic);
        }
    }

    @Setup
    public void prepare() {
        noise.seed(new SplittableRandom(1));
        noise();
    }

    @Benchmark
    @OperationsPerInvocation(EDGES * ITERATIONS)
    public void edge(Kind kind) {
        kind.kernel.load(0, llrs, 2);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            kind.kernel.runPass(iteration);
        }
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public void noise() {
        noise.fill(llrs, 0, SAMPLES / Noise.ROUND, 2, 2);
    }
}
