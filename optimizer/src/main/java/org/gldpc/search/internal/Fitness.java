package org.gldpc.search.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.BaseMatrix;
import org.gldpc.evolution.internal.Merit;
import org.gldpc.evolution.internal.SearchGrid;
import org.gldpc.tuning.internal.Sketch;
import org.gldpc.tuning.internal.SketchAnnealer;
import org.gldpc.tuning.internal.WeightFitter;

/** Scores genomes by density evolution on the search grid. */
public final class Fitness {
    /** Above the log of any error rate. */
    static final double UNUSABLE = 1;

    private final Shape shape;
    private final Objective.Case judged;

    Fitness(Shape shape, Objective.Case judged) {
        this.shape = shape;
        this.judged = judged;
    }

    /** The log of the figure of merit. */
    double at(Genome genome, double esN0Db) {
        Code code = genome.toCode(shape);
        BaseMatrix matrix = new BaseMatrix(code);
        if (information(matrix, new double[shape.columns()]).isEmpty()) {
            return UNUSABLE;
        }
        double[] errors =
                SearchEvolution.columnErrors(code, judged.decoder(), judged.channel(), judged.target(), esN0Db);
        return SearchEvolution.logOf(Merit.over(information(matrix, errors), errors));
    }

    boolean isUsable(Genome genome) {
        return !information(new BaseMatrix(genome.toCode(shape)), new double[shape.columns()])
                .isEmpty();
    }

    public double thresholdDb(Genome genome) {
        if (!judged.tuned()) {
            return SearchEvolution.lowestSnr(
                    esN0Db -> at(genome, esN0Db), judged.channel(), StrictMath.log(judged.target()));
        }
        Code code = genome.toCode(shape);
        double guessDb = new SketchAnnealer(code, judged.channel(), rows -> 0, List.of(judged.target()))
                .thresholdsDb(new Sketch(code.rows(), genome.visits()))[0];
        return new WeightFitter(SearchGrid.of(code), judged.decoder().bits(), judged.channel(), judged.target())
                .thresholdDb(
                        code,
                        genome.visits()
                                .toPlan(code.rows(), judged.decoder().passes().size()),
                        judged.target(),
                        guessDb);
    }

    /** The genome as a code with its best information set in front. Its shifts are all 0. */
    public Code toSystematicCode(Genome genome, double esN0Db) {
        Code code = genome.toCode(shape);
        return keepsInformation()
                ? code
                : genome.toSystematicCode(
                        shape,
                        information(
                                new BaseMatrix(code),
                                SearchEvolution.columnErrors(
                                        code, judged.decoder(), judged.channel(), judged.target(), esN0Db)));
    }

    /** A tuned search leaves the information in front, where it stands. So does one in which a moved column would change its level. */
    private boolean keepsInformation() {
        return judged.tuned() || judged.placesColumns();
    }

    /** Parity is picked worst first. Punctured and filler columns must be information, and a trimmed one
     * parity. */
    List<Integer> information(BaseMatrix matrix, double[] errors) {
        int filler = shape.fillerBits() > 0 ? shape.informationColumns() - 1 : -1;
        int trimmed = shape.trimmedBits() > 0 ? shape.columns() - 1 : -1;

        return matrix.informationColumns(
                IntStream.range(keepsInformation() ? shape.informationColumns() : shape.punctured(), shape.columns())
                        .filter(column -> column != filler)
                        .boxed()
                        .sorted(Comparator.comparingDouble(column -> column == trimmed ? -1 : -errors[column]))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
