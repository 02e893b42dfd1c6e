package dev.vecbridge.kernel.bvh;

import static dev.vecbridge.geometry.internal.Triangles3f.SLACK;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.real;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.ShearedRay3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.kernel.dispatch.Workers;
import dev.vecbridge.kernel.ray.FloatRayFields;
import java.lang.foreign.MemorySegment;

/**
 * The Java form of {@code bvh.c}.
 *
 * <p>A box must let in every ray that the triangle test would count as a hit, or rays slip between two leaves. That
 * test in effect moves a vertex by a share of its distance from the origin, which is at most the distance to the hit
 * plus the triangle's size. The box test allows for the first part, and the builder pads the boxes for the second.
 */
final class JavaFloatBvhKernels implements FloatBvhKernels {
    /** How many rays pass through the heap at once, when their own memory is confined. */
    private static final int STAGED_RAYS = 16_384;

    @Override
    public void trace(
            boolean any,
            MemorySegment tree,
            MemorySegment rays,
            long raysStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        if (!RayRanges.isWorthSharing(count) || !Workers.canShare(tree)) {
            traceRange(any, tree, rays, raysStride, dst, dstStride, 0, count);
        } else if (Workers.canShare(rays) && Workers.canShare(dst)) {
            RayRanges.share(count, (begin, end) -> traceRange(any, tree, rays, raysStride, dst, dstStride, begin, end));
        } else {
            int rayBytes = FloatRayFields.RAY_BYTES;
            int resultBytes = any ? Integer.BYTES : FloatRayFields.HIT_BYTES;
            int most = (int) Math.min(count, STAGED_RAYS);
            MemorySegment in = MemorySegment.ofArray(new byte[most * rayBytes]);
            MemorySegment out = MemorySegment.ofArray(new byte[most * resultBytes]);
            for (long first = 0; first < count; first += most) {
                long size = Math.min(most, count - first);
                copy(rays.asSlice(first * raysStride), raysStride, in, rayBytes, rayBytes, size);
                trace(any, tree, in, rayBytes, out, resultBytes, size);
                copy(out, resultBytes, dst.asSlice(first * dstStride), dstStride, resultBytes, size);
            }
        }
    }

    private static void copy(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, int bytes, long count) {
        for (long i = 0; i < count; i++) {
            MemorySegment.copy(src, i * srcStride, dst, i * dstStride, bytes);
        }
    }

    private static void traceRange(
            boolean any,
            MemorySegment tree,
            MemorySegment rays,
            long raysStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        for (long i = begin; i < end; i++) {
            RayWalk walk = new RayWalk(tree, FloatRayFields.ray(rays, i * raysStride));
            boolean found = walk.ray.isValid() && walk.find(walk.ray.tMax(), any);
            if (any) {
                dst.set(JAVA_INT_UNALIGNED, i * dstStride, found ? 1 : 0);
            } else {
                FloatRayFields.write(dst, i * dstStride, found ? walk.hit() : Hit3f.MISS);
            }
        }
    }

    /** A ray's course along one axis, between the two sides of a box. */
    private record Slab(float origin, float toNear, float toFar, int nearRow) {
        static Slab of(Ray3f ray, int axis) {
            float inverse = 1 / ray.direction().get(axis);
            // An inverse that has overflowed must not push the entry further away.
            float toNear = Math.clamp(inverse, -Float.MAX_VALUE, Float.MAX_VALUE) * (1 - SLACK);
            return new Slab(ray.origin().get(axis), toNear, inverse * (1 + SLACK), 2 * axis + (inverse < 0 ? 1 : 0));
        }

        float enter(MemorySegment tree, int node, int child) {
            return (real(tree, node + nearRow, child) - origin) * toNear;
        }

        float leave(MemorySegment tree, int node, int child) {
            return (real(tree, node + (nearRow ^ 1), child) - origin) * toFar;
        }
    }

    private static final class RayWalk extends FloatBvhWalk {
        private final Ray3f ray;
        private final ShearedRay3f sheared;
        private final Slab x;
        private final Slab y;
        private final Slab z;

        RayWalk(MemorySegment tree, Ray3f ray) {
            super(tree);
            this.ray = ray;
            sheared = new ShearedRay3f(ray);
            x = Slab.of(ray, 0);
            y = Slab.of(ray, 1);
            z = Slab.of(ray, 2);
        }

        @Override
        protected float measureBox(int node, int child) {
            float enter = Math.max(
                    Math.max(x.enter(tree, node, child), y.enter(tree, node, child)),
                    Math.max(z.enter(tree, node, child), ray.tMin()));
            // A ray that runs in the far side leaves at 0 * ∞. That NaN lets it in.
            float leave = Math.min(
                    Math.min(x.leave(tree, node, child), y.leave(tree, node, child)), z.leave(tree, node, child));
            return leave < enter ? Float.POSITIVE_INFINITY : enter;
        }

        @Override
        protected float measureTriangle(int row, int i) {
            int kx = row + sheared.kx;
            int ky = row + sheared.ky;
            int kz = row + sheared.kz;
            return sheared.meet(
                    real(tree, kx, i),
                    real(tree, ky, i),
                    real(tree, kz, i),
                    real(tree, kx + 3, i),
                    real(tree, ky + 3, i),
                    real(tree, kz + 3, i),
                    real(tree, kx + 6, i),
                    real(tree, ky + 6, i),
                    real(tree, kz + 6, i));
        }

        Hit3f hit() {
            float t = measureTriangle(leaf, lane);
            Triangle3f found = FloatBvhLayout.triangle(tree, leaf, lane);
            return Triangles3f.hit(found.a(), found.b(), found.c(), t, sheared.u, sheared.v, ray, id);
        }
    }
}
