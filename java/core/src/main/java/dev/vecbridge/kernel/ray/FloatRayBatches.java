package dev.vecbridge.kernel.ray;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.geometry.TriangleAlgorithm;
import java.lang.foreign.MemorySegment;

/** Meets rays with triangles on either backend. Each result is a {@code t}, which is +∞ for a miss. */
public final class FloatRayBatches {
    private FloatRayBatches() {}

    /** Meets each ray with the triangle at the same index. */
    public static void pairs(
            FloatRayKernels kernels,
            TriangleAlgorithm algorithm,
            MemorySegment rays,
            long raysStride,
            MemorySegment triangles,
            long trianglesStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        kernels.rayTrianglePairs(quick(algorithm), rays, raysStride, triangles, trianglesStride, dst, dstStride, count);
    }

    /** Meets ray {@code r} with triangle {@code i}, into element {@code r * triangleCount + i}. */
    public static void table(
            FloatRayKernels kernels,
            TriangleAlgorithm algorithm,
            MemorySegment rays,
            long raysStride,
            long rayCount,
            MemorySegment triangles,
            long trianglesStride,
            long triangleCount,
            MemorySegment dst,
            long dstStride) {
        // Triangles on the outside, so that a chunk of them stays in the cache while all the rays go by.
        for (long begin = 0; begin < triangleCount; begin += Chunks.SIZE) {
            long end = Chunks.end(begin, triangleCount);
            long raysAtOnce = Chunks.SIZE / (end - begin);
            for (long ray = 0; ray < rayCount; ray += raysAtOnce) {
                kernels.rayTriangleTable(
                        quick(algorithm),
                        rays,
                        raysStride,
                        ray,
                        Math.min(rayCount, ray + raysAtOnce),
                        triangles,
                        trianglesStride,
                        dst,
                        dstStride,
                        triangleCount * dstStride,
                        begin,
                        end);
            }
        }
    }

    private static int quick(TriangleAlgorithm algorithm) {
        return algorithm == TriangleAlgorithm.MOLLER_TRUMBORE ? 1 : 0;
    }
}
