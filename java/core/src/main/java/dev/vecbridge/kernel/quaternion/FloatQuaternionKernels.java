package dev.vecbridge.kernel.quaternion;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Works on quaternions (x, y, z, w) of {@code float} components. */
public interface FloatQuaternionKernels {
    /** The implementations. */
    Family<FloatQuaternionKernels> FAMILY =
            Family.of(new JavaFloatQuaternionKernels(), NativeFloatQuaternionKernels::new);

    /** Computes {@code a[i] · b[i]}. */
    void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Rotates elements of three components, each by its quaternion of any length. */
    void rotate(
            MemorySegment rotation,
            long rotationStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Builds rotation matrices of 3 or 4 rows and columns from quaternions of any length. */
    void matrix(int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count);

    /**
     * Finds the unit quaternion at {@code times[i]}, or at {@code t} if {@code timesStride} is 0, on each short arc.
     */
    void slerp(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment times,
            long timesStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float t);
}
