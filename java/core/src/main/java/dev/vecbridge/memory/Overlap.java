package dev.vecbridge.memory;

import java.lang.foreign.MemorySegment;

/**
 * Tells whether arrays share bytes. Interleaved attributes of the same vertices don't. On the heap an address is an
 * offset into some Java array, so addresses are compared first, and the arrays only if that finds a clash.
 */
final class Overlap {
    private Overlap() {}

    /** Tells whether the first {@code count} elements of both have the same addresses, so that in place is safe. */
    static boolean isSamePlace(ArrayHandle a, ArrayHandle b, long count) {
        return a.segment.address() == b.segment.address()
                && a.elementBytes == b.elementBytes
                && (a.stride == b.stride || count <= 1);
    }

    /** Tells whether any element of {@code input} shares a byte with the first {@code count} of {@code dest}. */
    static boolean exists(ArrayHandle input, ArrayHandle dest, long count) {
        if (input.size == 0 || count == 0) {
            return false;
        }
        long start = dest.segment.address() - input.segment.address();
        long destBytes = (count - 1) * dest.stride + dest.elementBytes;
        if (start >= input.segment.byteSize() || start <= -destBytes) {
            return false;
        }
        if (input.stride == dest.stride) {
            return touches(input, start, dest.elementBytes) && isSameMemory(input.segment, dest.segment);
        }
        return isSameMemory(input.segment, dest.segment) && anyTouches(input, start, dest, count);
    }

    /** Tells whether any byte of a single element lies among those of an array. */
    static boolean exists(ArrayHandle input, MemorySegment element) {
        long start = element.address() - input.segment.address();
        return start < input.segment.byteSize()
                && start > -element.byteSize()
                && input.size > 0
                && touches(input, start, element.byteSize())
                && isSameMemory(input.segment, element);
    }

    /** Tells whether two single elements of one type might share some bytes, but not all. */
    static boolean mayBePartial(MemorySegment a, MemorySegment b) {
        long distance = Math.abs(a.address() - b.address());
        return distance != 0 && distance < a.byteSize();
    }

    private static boolean anyTouches(ArrayHandle input, long start, ArrayHandle dest, long count) {
        for (long i = 0; i < count; i++) {
            long at = start + i * dest.stride;
            if (at > -dest.elementBytes && at < input.segment.byteSize() && touches(input, at, dest.elementBytes)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether some bytes at an offset from an array's start would meet an element, if it went on both ways. */
    private static boolean touches(ArrayHandle array, long offset, long bytes) {
        long phase = Math.floorMod(offset, array.stride);
        return phase < array.elementBytes || bytes > array.stride - phase;
    }

    /** For segments whose address ranges meet. */
    private static boolean isSameMemory(MemorySegment a, MemorySegment b) {
        return (a.isNative() && b.isNative()) || a.asOverlappingSlice(b).isPresent();
    }
}
