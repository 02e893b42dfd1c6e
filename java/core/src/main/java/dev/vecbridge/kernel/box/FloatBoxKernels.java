package dev.vecbridge.kernel.box;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Finds the boxes around moved boxes of {@code float} coordinates: the minimum x, y, z, then the maximum. */
public interface FloatBoxKernels {
    /** The implementations. */
    Family<FloatBoxKernels> FAMILY = Family.of(new JavaFloatBoxKernels(), NativeFloatBoxKernels::new);

    /** Moves boxes by four columns of three rows. An empty box stays empty. */
    void transform(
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

    /** The same with a 4×4 matrix for each box, whose bottom row is ignored. */
    void transformEach(
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);
}
