package org.gldpc.search.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.algebra.internal.BaseMatrix;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderSettings;
import org.gldpc.evolution.internal.Merit;

/** Scores genomes by density evolution on the search grid. */
public final class Fitness {
    /** Above the log of any error rate. */
    static final double UNUSABLE = 1;

    private final Shape shape;
    private final DecoderSettings decoder;
    private final double target;

    public Fitness(Shape shape, DecoderSettings decoder, double target) {
        this.shape = shape;
        this.decoder = decoder;
        this.target = target;
    }

    /** The log of the figure of merit. */
    double at(Genome genome, double esN0Db) {
        Code code = genome.toCode(shape);
        BaseMatrix matrix = new BaseMatrix(code);
        if (information(matrix, new double[shape.columns()]).isEmpty()) {
            return UNUSABLE;
        }
        double[] errors = SearchEvolution.columnErrors(code, decoder, target, esN0Db);
        return SearchEvolution.logOf(Merit.over(information(matrix, errors), errors));
    }

    boolean isUsable(Genome genome) {
        return !information(new BaseMatrix(genome.toCode(shape)), new double[shape.columns()])
                .isEmpty();
    }

    public double thresholdDb(Genome genome) {
        return SearchEvolution.lowestSnr(esN0Db -> at(genome, esN0Db), StrictMath.log(target));
    }

    /** The genome as a code with its best information set in front. Its shifts are all 0. */
    public Code toSystematicCode(Genome genome, double esN0Db) {
        Code code = genome.toCode(shape);
        return genome.toSystematicCode(
                shape, information(new BaseMatrix(code), SearchEvolution.columnErrors(code, decoder, target, esN0Db)));
    }

    /** Parity is picked worst first. Punctured and filler columns must be information, and a trimmed one parity. */
    private List<Integer> information(BaseMatrix matrix, double[] errors) {
        int filler = shape.fillerBits() > 0 ? shape.informationColumns() - 1 : -1;
        int trimmed = shape.trimmedBits() > 0 ? shape.columns() - 1 : -1;
        return matrix.informationColumns(IntStream.range(shape.punctured(), shape.columns())
                .filter(column -> column != filler)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> column == trimmed ? -1 : -errors[column]))
                .mapToInt(Integer::intValue)
                .toArray());
    }
}
