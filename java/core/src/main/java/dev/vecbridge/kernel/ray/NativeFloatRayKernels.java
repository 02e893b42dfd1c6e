package dev.vecbridge.kernel.ray;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.geometry.TriangleAlgorithm;
import java.lang.foreign.MemorySegment;

/** Calls {@code ray_triangle.c}. */
record NativeFloatRayKernels(int isa) implements FloatRayKernels {
    @Override
    public void pairs(
            TriangleAlgorithm algorithm,
            MemorySegment rays,
            long raysStride,
            MemorySegment triangles,
            long trianglesStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.rayTrianglePairsF32(
                isa, quick(algorithm), rays, raysStride, triangles, trianglesStride, dst, dstStride, count);
    }

    @Override
    public void table(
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
                Downcalls.rayTriangleTableF32(
                        isa,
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
