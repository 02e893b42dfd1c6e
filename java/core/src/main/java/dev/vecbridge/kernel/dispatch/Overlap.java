package dev.vecbridge.kernel.dispatch;

import java.lang.foreign.MemorySegment;

/**
 * Tells whether arrays share bytes. Interleaved attributes of the same vertices don't. On the heap an address is an
 * offset into some Java array, so addresses are compared first, and the arrays only if that finds a clash.
 */
public final class Overlap {
    private Overlap() {}

    /**
     * Tells whether any element of an input shares a byte with the first {@code count} elements of a destination. Each
     * segment starts with its first element, and the input's ends with its last.
     */
    public static boolean exists(
            MemorySegment input,
            long inputStride,
            long inputElementBytes,
            MemorySegment dest,
            long destStride,
            long destElementBytes,
            long count) {
        long start = dest.address() - input.address();
        if (input.byteSize() == 0
                || count == 0
                || start >= input.byteSize()
                || start <= -((count - 1) * destStride + destElementBytes)
                || !isSameMemory(input, dest)) {
            return false;
        }
        // At equal strides, each element lies among those of the other array as the first does.
        if (inputStride == destStride) {
            return touches(inputStride, inputElementBytes, start, destElementBytes);
        }
        for (long i = 0; i < count; i++) {
            long at = start + i * destStride;
            if (at > -destElementBytes
                    && at < input.byteSize()
                    && touches(inputStride, inputElementBytes, at, destElementBytes)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether two single elements of one type might share some bytes, but not all. */
    public static boolean mayBePartial(MemorySegment a, MemorySegment b) {
        long distance = Math.abs(a.address() - b.address());
        return distance != 0 && distance < a.byteSize();
    }

    /** Tells whether some bytes at an offset from an array's start would meet an element, if it went on both ways. */
    private static boolean touches(long stride, long elementBytes, long offset, long bytes) {
        long phase = Math.floorMod(offset, stride);
        return phase < elementBytes || bytes > stride - phase;
    }

    /** For segments whose address ranges meet. */
    private static boolean isSameMemory(MemorySegment a, MemorySegment b) {
        if (a.isNative() || b.isNative()) {
            return a.isNative() && b.isNative();
        }
        return a.asOverlappingSlice(b).isPresent();
    }
}
