package dev.vecbridge.kernel.ray;

import static dev.vecbridge.kernel.dispatch.FloatFields.set;
import static dev.vecbridge.kernel.ray.FloatRayFields.point;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.geometry.internal.ShearedRay3f;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code ray_triangle.c}. */
final class JavaFloatRayKernels implements FloatRayKernels {
    @Override
    public void rayTrianglePairs(
            int quick,
            MemorySegment rays,
            long raysStride,
            MemorySegment triangles,
            long trianglesStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            Ray3f ray = FloatRayFields.ray(rays, i * raysStride);
            set(dst, i * dstStride, 0, triangle(triangles, i * trianglesStride).nearestT(ray, algorithm(quick)));
        }
    }

    @Override
    public void rayTriangleTable(
            int quick,
            MemorySegment rays,
            long raysStride,
            long raysBegin,
            long raysEnd,
            MemorySegment triangles,
            long trianglesStride,
            MemorySegment dst,
            long dstStride,
            long rowStride,
            long begin,
            long end) {
        TriangleAlgorithm algorithm = algorithm(quick);
        for (long r = raysBegin; r < raysEnd; r++) {
            Ray3f ray = FloatRayFields.ray(rays, r * raysStride);
            ShearedRay3f sheared = new ShearedRay3f(ray);
            for (long i = begin; i < end; i++) {
                Triangle3f triangle = triangle(triangles, i * trianglesStride);
                float t = algorithm == TriangleAlgorithm.WATERTIGHT
                        ? sheared.meet(triangle.a(), triangle.b(), triangle.c())
                        : triangle.nearestT(ray, algorithm);
                set(dst, r * rowStride + i * dstStride, 0, t);
            }
        }
    }

    private static TriangleAlgorithm algorithm(int quick) {
        return quick == 0 ? TriangleAlgorithm.WATERTIGHT : TriangleAlgorithm.MOLLER_TRUMBORE;
    }

    private static Triangle3f triangle(MemorySegment src, long at) {
        return new Triangle3f(point(src, at, 0), point(src, at, 3), point(src, at, 6));
    }
}
