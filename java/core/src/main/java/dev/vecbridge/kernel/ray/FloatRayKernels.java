package dev.vecbridge.kernel.ray;

import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Meets rays with triangles of {@code float} components. Each result is a {@code t}, which is +∞ for a miss. */
public interface FloatRayKernels {
    /** The implementations. */
    Family<FloatRayKernels> FAMILY = Family.of(new JavaFloatRayKernels(), NativeFloatRayKernels::new);

    /** Meets each ray with the triangle at the same index. */
    void pairs(
            TriangleAlgorithm algorithm,
            MemorySegment rays,
            long raysStride,
            MemorySegment triangles,
            long trianglesStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Meets ray {@code r} with triangle {@code i}, into element {@code r * triangleCount + i}. */
    void table(
            TriangleAlgorithm algorithm,
            MemorySegment rays,
            long raysStride,
            long rayCount,
            MemorySegment triangles,
            long trianglesStride,
            long triangleCount,
            MemorySegment dst,
            long dstStride);
}
