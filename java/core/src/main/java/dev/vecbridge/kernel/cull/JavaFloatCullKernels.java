package dev.vecbridge.kernel.cull;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.math.Normal3f;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code cull.c}. */
final class JavaFloatCullKernels implements FloatCullKernels {
    @Override
    public long cullSpheres(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = src.get(FIELD, from + 2 * SIZE);
            float limit = -src.get(FIELD, from + 3 * SIZE);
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
    public long cullBoxes(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            float x0 = src.get(FIELD, from);
            float y0 = src.get(FIELD, from + SIZE);
            float z0 = src.get(FIELD, from + 2 * SIZE);
            float x1 = src.get(FIELD, from + 3 * SIZE);
            float y1 = src.get(FIELD, from + 4 * SIZE);
            float z1 = src.get(FIELD, from + 5 * SIZE);
            boolean outside = isBehind(frustum.left(), x0, y0, z0, x1, y1, z1)
                    || isBehind(frustum.right(), x0, y0, z0, x1, y1, z1)
                    || isBehind(frustum.bottom(), x0, y0, z0, x1, y1, z1)
                    || isBehind(frustum.top(), x0, y0, z0, x1, y1, z1)
                    || isBehind(frustum.near(), x0, y0, z0, x1, y1, z1)
                    || isBehind(frustum.far(), x0, y0, z0, x1, y1, z1)
                    || x1 < x0
                    || y1 < y0
                    || z1 < z0;
            if (!outside) {
                dst.set(JAVA_INT_UNALIGNED, found++ * dstStride, (int) i);
            }
        }
        return found;
    }

    /** Tests the corner of a box that lies farthest in front of the plane. */
    private static boolean isBehind(Plane3f plane, float x0, float y0, float z0, float x1, float y1, float z1) {
        Normal3f n = plane.normal();
        return distance(plane, n.x() < 0 ? x0 : x1, n.y() < 0 ? y0 : y1, n.z() < 0 ? z0 : z1) < 0;
    }
}
