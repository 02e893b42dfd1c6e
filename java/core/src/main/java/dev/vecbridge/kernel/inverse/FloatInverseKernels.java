package dev.vecbridge.kernel.inverse;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/**
 * Inverts matrices of {@code float} entries from {@code begin} on. Each method stops at the first that is too near
 * singular, too large or too small for it, leaves that and all after it unwritten, and returns its position; or else
 * {@code end}. {@link FloatInversion} deals with those.
 */
public interface FloatInverseKernels {
    /** The implementations. */
    Family<FloatInverseKernels> FAMILY = Family.of(new JavaFloatInverseKernels(), NativeFloatInverseKernels::new);

    /** Inverts 2×2 matrices. */
    long invert2(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end);

    /**
     * Inverts the upper left 3×3 block of matrices with 3 or 4 rows, and transposes that if {@code transposed} is 1.
     */
    long invert3(
            int rows,
            int transposed,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end);

    /** Inverts 4×4 matrices. */
    long invert4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end);

    /**
     * Inverts the one 4×4 matrix at the start of a segment, computing as doubles, or returns false and writes nothing.
     */
    boolean invertSingle(MemorySegment src, MemorySegment dst);
}
