package dev.vecbridge.kernel.cull;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.math.Normal3f;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code cull.c}. */
final class JavaFloatCullKernels implements FloatCullKernels {
    @Override
    public long spheres(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            float x = get(src, from, 0);
            float y = get(src, from, 1);
            float z = get(src, from, 2);
            float limit = -get(src, from, 3);
            boolean outside = distance(frustum.left(), x, y, z) < limit
                    || distance(frustum.right(), x, y, z) < limit
                    || distance(frustum.bottom(), x, y, z) < limit
                    || distance(frustum.top(), x, y, z) < limit
                    || distance(frustum.near(), x, y, z) < limit
                    || distance(frustum.far(), x, y, z) < limit;
            if (!outside) {
                dst.set(JAVA_INT_UNALIGNED, found++ * dstStride, (int) i);
            }
        }
        return found;
    }

    private static float distance(Plane3f plane, float x, float y, float z) {
        Normal3f normal = plane.normal();
        return normal.x() * x + normal.y() * y + normal.z() * z + plane.offset();
    }

    @Override
    public long boxes(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            boolean outside = isBehind(frustum.left(), src, from)
                    || isBehind(frustum.right(), src, from)
                    || isBehind(frustum.bottom(), src, from)
                    || isBehind(frustum.top(), src, from)
                    || isBehind(frustum.near(), src, from)
                    || isBehind(frustum.far(), src, from)
                    || get(src, from, 3) < get(src, from, 0)
                    || get(src, from, 4) < get(src, from, 1)
                    || get(src, from, 5) < get(src, from, 2);
            if (!outside) {
                dst.set(JAVA_INT_UNALIGNED, found++ * dstStride, (int) i);
            }
        }
        return found;
    }

    /** Tests the corner of a box that lies farthest in front of the plane. */
    private static boolean isBehind(Plane3f plane, MemorySegment src, long box) {
        Normal3f n = plane.normal();
        return distance(
                        plane,
                        get(src, box, n.x() < 0 ? 0 : 3),
                        get(src, box, n.y() < 0 ? 1 : 4),
                        get(src, box, n.z() < 0 ? 2 : 5))
                < 0;
    }
}
