package org.gldpc.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.gldpc.evolution.Grid;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.evolution.internal.Folded;
import org.gldpc.evolution.internal.Kernels;
import org.gldpc.evolution.internal.PlainKernels;
import org.gldpc.evolution.internal.Pmf;
import org.gldpc.evolution.internal.Scaling;
import org.gldpc.evolution.internal.VectorKernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of density evolution on densities that fill the grid, beside their plain twins. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class EvolutionKernels {
    @Param({"127", "801"})
    public int bins;

    @Param({"true", "false"})
    public boolean tuned;

    private Kernels kernels;
    private Kernels.Unfolding unfolding;
    private Kernels.Combining sumProduct;
    private Pmf input;
    private Pmf output;
    private Folded folded;
    private Folded foldedOutput;

    @Setup
    public void prepare() {
        Grid grid = bins == Grid.SEARCH.bins() ? Grid.SEARCH : Grid.REFERENCE;
        kernels = tuned ? new VectorKernels(Evolver.EXACT_FLOOR) : new PlainKernels(Evolver.EXACT_FLOOR);
        unfolding = kernels.unfolding(grid, new Scaling(grid, 0.75, 0));
        sumProduct = kernels.sumProduct(grid);
        input = new Pmf(grid);
        output = new Pmf(grid);
        folded = new Folded(grid);
        foldedOutput = new Folded(grid);
        input.set(DoubleStream.generate(() -> 1.0 / bins).limit(bins).toArray(), Evolver.EXACT_FLOOR);
        kernels.fold(input, folded);
    }

    @Benchmark
    public void convolution() {
        kernels.sum(input, input, output);
    }

    @Benchmark
    public void fold() {
        kernels.fold(input, foldedOutput);
    }

    @Benchmark
    public void minSum() {
        kernels.minSum(folded, folded, foldedOutput);
    }

    @Benchmark
    public void sumProduct() {
        sumProduct.combine(folded, folded, foldedOutput);
    }

    @Benchmark
    public void unfold() {
        unfolding.apply(folded, output);
    }
}
