package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Works on vectors and points of {@code float} components. */
public interface FloatVectorKernels {
    /** The implementations. */
    Family<FloatVectorKernels> FAMILY = Family.of(new JavaFloatVectorKernels(), NativeFloatVectorKernels::new);

    /** Brings elements of 2, 3 or 4 components to length 1. Zero stays zero. */
    void normalize(int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);

    /** Grows {@code box} (the minimum x, y, z, then the maximum) to hold the points. NaN spreads. */
    void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count);
}
