package dev.vecbridge.memory;

import dev.vecbridge.memory.cells.Cells;
import dev.vecbridge.memory.cells.DoubleCells;
import dev.vecbridge.memory.cells.FloatCells;
import java.lang.foreign.MemorySegment;

/** How a matrix lies in memory when its columns are {@code across} bytes apart, and how to read and write it. */
record Padding<M>(int columns, int rows, int scalarBytes, int across, Reader<M> reader, Writer<M> writer) {
    /** Reads a matrix whose next column is {@code across} bytes on. */
    interface Reader<M> {
        M read(Cells cells, long offset, long across);
    }

    /** The reverse of {@link Reader}. */
    interface Writer<M> {
        void write(Cells cells, long offset, long across, M value);
    }

    /** Returns the first multiple of an alignment from an offset on. */
    static long roundUp(long offset, int alignment) {
        return Math.ceilDiv(offset, alignment) * alignment;
    }

    int columnBytes() {
        return rows * scalarBytes;
    }

    /** Returns the distance from the first entry's first byte to the last entry's last. */
    int bytes() {
        return (columns - 1) * across + columnBytes();
    }

    Cells cells(MemorySegment segment, long stride) {
        return scalarBytes == Float.BYTES ? FloatCells.of(segment, stride) : DoubleCells.of(segment, stride);
    }

    M read(Cells cells, long offset) {
        return reader.read(cells, offset, across);
    }

    void write(Cells cells, long offset, M value) {
        writer.write(cells, offset, across, value);
    }
}
