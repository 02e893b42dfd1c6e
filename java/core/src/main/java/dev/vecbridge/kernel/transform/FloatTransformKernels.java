package dev.vecbridge.kernel.transform;

import dev.vecbridge.kernel.dispatch.Family;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Applies one matrix to elements of three {@code float} components. */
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
}
