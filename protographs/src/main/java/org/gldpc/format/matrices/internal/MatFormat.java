package org.gldpc.format.matrices.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.format.scanning.internal.MatVariable;

/** Writes MATLAB's version 5 file, as {@code save -v7} does. {@link VariableFormat} reads it. */
public final class MatFormat {
    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;

    private MatFormat() {}

    /** A sparse matrix named H, by compressed columns. The library reads such a matrix, but cannot make one. */
    public static byte[] write(Code code, Sink sink) {
        ParityChecks matrix = sink.matrix(code, Sink.Holds.NOTHING);
        int[] starts = new int[matrix.bits() + 1];
        for (int bit = 0; bit < matrix.bits(); bit++) {
            starts[bit + 1] = starts[bit] + matrix.checksOf(bit).length;
        }
        int[] rows = IntStream.range(0, matrix.bits())
                .flatMap(bit -> Arrays.stream(matrix.checksOf(bit)))
                .toArray();
        ByteBuffer file =
                ByteBuffer.allocate(256 + 4 * starts.length + 12 * rows.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(String.format(Locale.ROOT, "%-116s", "MATLAB 5.0 MAT-file, written by gldpc")
                        .getBytes(StandardCharsets.US_ASCII))
                .putLong(0)
                .put(new byte[] {0, 1, 'I', 'M'});
        file.putInt(MatVariable.MATRIX).putInt(0);
        putIntegers(file, UINT32, MatVariable.SPARSE_CLASS, rows.length);
        putIntegers(file, INT32, matrix.checks(), matrix.bits());
        file.putInt(INT8).putInt(1).putLong('H');
        putIntegers(file, INT32, rows);
        putIntegers(file, INT32, starts);
        file.putInt(DOUBLE).putInt(Double.BYTES * rows.length);
        Arrays.stream(rows).forEach(row -> file.putDouble(1));
        file.putInt(MatVariable.HEADER + 4, file.position() - MatVariable.HEADER - 8);
        return Arrays.copyOf(file.array(), file.position());
    }

    /** One element: its type, its size, and its values padded to eight bytes. */
    private static void putIntegers(ByteBuffer file, int type, int... values) {
        file.putInt(type).putInt(Integer.BYTES * values.length);
        Arrays.stream(values).forEach(file::putInt);
        file.position(file.position() + values.length % 2 * Integer.BYTES);
    }
}
