package dev.vecbridge.kernel.transform;

import dev.vecbridge.kernel.dispatch.Family;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Applies matrices to elements of {@code float} components: three, unless a method says otherwise. */
public interface FloatTransformKernels {
    /** The implementations. */
    Family<FloatTransformKernels> FAMILY = Family.of(new JavaFloatTransformKernels(), NativeFloatTransformKernels::new);

    /**
     * Multiplies (x, y, z, 1) by four columns of three rows. They come as scalars, so that a caller who derives them
     * allocates nothing.
     */
    void affine(
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            float c3r0,
            float c3r1,
            float c3r2);

    /** Multiplies (x, y, z, 1) by {@code m}, and divides by the resulting w. */
    void projective(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m);

    /**
     * Multiplies the first {@code outputs} rows of each matrix, which has {@code rows} of them, by the {@code inputs}
     * components of its vector. If {@code point} is 1, a component 1 is appended, and the result is divided by the next
     * row if there is one.
     */
    void matVec(
            int rows,
            int inputs,
            int outputs,
            int point,
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Multiplies elements of four components by {@code m}. */
    void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m);

    /** Multiplies (x, y, 1) by a 3×3 matrix, and divides by the third component unless that is affine. */
    void transform2(
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2);
}
