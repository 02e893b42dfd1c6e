package dev.vecbridge.memory;

import java.lang.foreign.MemorySegment;

/** How a matrix lies in memory when its columns are {@code across} bytes apart, and how to read and write it. */
record Padding<M>(int columns, int rows, int scalarBytes, int across, Reader<M> reader, Writer<M> writer) {
    /** Reads a matrix whose next column is {@code across} bytes on, and whose next row is {@code down}. */
    interface Reader<M> {
        M read(MemorySegment segment, long offset, long across, long down);
    }

    /** The reverse of {@link Reader}. */
    interface Writer<M> {
        void write(MemorySegment segment, long offset, long across, long down, M value);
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

    M read(MemorySegment segment, long offset) {
        return reader.read(segment, offset, across, scalarBytes);
    }

    void write(MemorySegment segment, long offset, M value) {
        writer.write(segment, offset, across, scalarBytes, value);
    }
}
