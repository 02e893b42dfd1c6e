package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.index.IndexKernels;
import dev.vecbridge.kernel.index.Moves;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Gathers elements of any type by index. */
final class Gather {
    private Gather() {}

    static <A extends ArrayHandle> A run(ArrayHandle src, IntArray indices, A dest) {
        long count = Access.checkMap(indices, dest);
        Segments.checkReadable(src.segment);
        boolean overlaps = src.overlaps(dest, count);
        if (overlaps && !src.isSamePlace(dest, Math.max(count, src.size))) {
            Access.checkApart(src, dest, count);
        }
        long bad = IndexKernels.FAMILY.active().findBadIndex(indices.segment, indices.stride, last(src), count);
        if (bad >= 0) {
            throw new IndexOutOfBoundsException("index " + indices.get(bad) + " at position " + bad
                    + " is out of bounds for " + src.size + " elements");
        }
        if (!overlaps) {
            copy(src, indices, dest.segment, dest.stride);
            return dest;
        }
        // In place, an element can be overwritten before it is read.
        try (Arena arena = Arena.ofConfined()) {
            int bytes = src.elementBytes;
            MemorySegment gathered = Views.allocate(arena, bytes, count, Views.ARRAY_ALIGNMENT);
            copy(src, indices, gathered, bytes);
            Moves.kernelsFor(bytes).copyElements(bytes, gathered, bytes, dest.segment, dest.stride, count);
        }
        return dest;
    }

    private static void copy(ArrayHandle src, IntArray indices, MemorySegment dst, long dstStride) {
        Moves.kernelsFor(src.elementBytes)
                .gather(
                        src.elementBytes,
                        src.segment,
                        src.stride,
                        last(src),
                        indices.segment,
                        indices.stride,
                        dst,
                        dstStride,
                        indices.size);
    }

    private static int last(ArrayHandle src) {
        return (int) Math.min(src.size - 1, Integer.MAX_VALUE);
    }
}
