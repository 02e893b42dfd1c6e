package dev.vecbridge.io.table;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The numbers read so far, row by row. They wait off the heap, which then needs room only for the matrix. */
final class TableValues implements AutoCloseable {
    private static final int CHUNK = 1 << 13;

    private final Arena arena = Arena.ofConfined();
    private final List<MemorySegment> chunks = new ArrayList<>();
    private int size;

    int size() {
        return size;
    }

    void add(double value) {
        if (size % CHUNK == 0) {
            chunks.add(arena.allocate(JAVA_DOUBLE, CHUNK));
        }
        set(size++, value);
    }

    double get(int index) {
        return chunks.get(index / CHUNK).getAtIndex(JAVA_DOUBLE, index % CHUNK);
    }

    void set(int index, double value) {
        chunks.get(index / CHUNK).setAtIndex(JAVA_DOUBLE, index % CHUNK, value);
    }

    /** Returns all but some of the rows. */
    MatNd<Dyn, Dyn> toMatrix(int columns, BitSet skippedRows) {
        int rows = size / columns - skippedRows.cardinality();
        MatNd<Dyn, Dyn> matrix = MatNd.zeros(Dim.of(rows), Dim.of(columns));
        int from = -1;
        for (int row = 0; row < rows; row++) {
            from = skippedRows.nextClearBit(from + 1);
            for (int column = 0; column < columns; column++) {
                matrix.set(row, column, get(from * columns + column));
            }
        }
        return matrix;
    }

    @Override
    public void close() {
        arena.close();
    }
}
