package dev.vecbridge.benchmarks.sweep;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** How the arrays of a call lie in memory. */
enum Layout {
    PACKED,
    /** Each is one attribute of a vertex buffer of its own, with at least 16 bytes of others between its elements. */
    INTERLEAVED;

    long stride(int elementBytes) {
        return this == PACKED ? elementBytes : Math.ceilDiv(elementBytes, 16) * 16L + 16;
    }

    MemorySegment allocate(int elementBytes, int count) {
        return Arena.ofAuto().allocate(stride(elementBytes) * count, 64);
    }
}
