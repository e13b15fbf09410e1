package org.gldpc.format;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Names;
import org.jspecify.annotations.Nullable;

/** The file formats of a code. */
public enum Format {
    /** The code file, the only format that holds everything. */
    JSON(CodeFileFormat::read, CodeFileFormat::write),
    /** MacKay's adjacency lists, columns first. */
    ALIST(Alist::readColumnsFirst, Alist::writeColumnsFirst),
    /** The same lists with the rows first. */
    ALIST_ROWS_FIRST(Alist::readRowsFirst, Alist::writeRowsFirst),
    /** AFF3CT's matrix of shifts, with a header. */
    QC(ShiftMatrix::readQc, ShiftMatrix::writeQc),
    /** A matrix of shifts with no header. */
    SHIFTS(ShiftMatrix::readShifts, ShiftMatrix::writeShifts),
    /** A base matrix, as text, CSV or a literal. */
    MATRIX(DenseMatrix::read, DenseMatrix::write),
    /** ProtographLDPC's protograph file. */
    PROTOGRAPH(ProtographFile::read, ProtographFile::write),
    /** MatrixMarket. */
    MTX(MatrixMarket::read, MatrixMarket::write),
    /** MATLAB's version 5 file. */
    MAT(MatFormat::read, MatFormat::write),
    /** libldpc's edge list. */
    EDGES(EdgeList::read, EdgeList::write),
    /** The base graph as a LaTeX matrix; written only. */
    LATEX(null, LatexMatrix::write),
    /** The base graph as a picture; written only. */
    SVG(null, SvgGraph::write),
    /** A C99 encoder and decoder; written only. */
    C(null, CSource::write);

    private final @Nullable Function<Source, Code> reader;
    private final BiFunction<Code, Sink, byte[]> writer;

    Format(@Nullable Function<Source, Code> reader, BiFunction<Code, Sink, byte[]> writer) {
        this.reader = reader;
        this.writer = writer;
    }

    Code read(Source source) {
        if (reader == null) {
            throw new InvalidInputException("the format %s is written only; leave out --from", this);
        }
        return reader.apply(source);
    }

    byte[] write(Code code, Sink sink) {
        return writer.apply(code, sink);
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
