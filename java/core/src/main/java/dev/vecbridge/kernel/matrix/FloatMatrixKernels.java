package dev.vecbridge.kernel.matrix;

import dev.vecbridge.kernel.dispatch.Family;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Works on 4×4 matrices of {@code float} entries. */
public interface FloatMatrixKernels {
    /** The implementations. */
    Family<FloatMatrixKernels> FAMILY = Family.of(new JavaFloatMatrixKernels(), NativeFloatMatrixKernels::new);

    /** Computes {@code a[i] · b[i]}. */
    void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** The same for one pair, with fewer arguments to pass. */
    void mulSingle(MemorySegment a, MemorySegment b, MemorySegment dst);

    /** Computes {@code m · src[i]}. */
    void premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m);

    /** Computes {@code src[i] · m}. */
    void postmul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m);

    /** Builds the matrices that scale, rotate by a quaternion of any length, and then translate. */
    void compose(
            MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            MemorySegment scale,
            long scaleStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Computes {@code dst[parents[i]] · src[i]} in order, or {@code src[i]} if the parent is not from 0 to i - 1. */
    void propagate(
            MemorySegment src,
            long srcStride,
            MemorySegment parents,
            long parentsStride,
            MemorySegment dst,
            long dstStride,
            long count);
}
