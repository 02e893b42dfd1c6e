package dev.vecbridge.kernel.cull;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Normal3f;
import java.lang.foreign.MemorySegment;

/** The Java form of the culling kernels. */
final class JavaFloatCullKernels implements FloatCullKernels {
    @Override
    public long cullSpheres(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            int[] visible = IntStage.A.room(n);
            int more = spheres(FloatStage.A.load(src, i * srcStride, srcStride, 4, n), frustum, (int) i, visible, n);
            IntStage.A.store(dst, found * dstStride, dstStride, 1, more);
            found += more;
        }
        return found;
    }

    private static int spheres(float[] spheres, Frustum3f frustum, int first, int[] visible, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            float x = spheres[4 * i];
            float y = spheres[4 * i + 1];
            float z = spheres[4 * i + 2];
            float limit = -spheres[4 * i + 3];
            boolean outside = distance(frustum.left(), x, y, z) < limit
                    || distance(frustum.right(), x, y, z) < limit
                    || distance(frustum.bottom(), x, y, z) < limit
                    || distance(frustum.top(), x, y, z) < limit
                    || distance(frustum.near(), x, y, z) < limit
                    || distance(frustum.far(), x, y, z) < limit;
            if (!outside) {
                visible[found++] = first + i;
            }
        }
        return found;
    }

    @Override
    public long cullBoxes(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        long found = 0;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 6);
            int[] visible = IntStage.A.room(n);
            int more = boxes(FloatStage.A.load(src, i * srcStride, srcStride, 6, n), frustum, (int) i, visible, n);
            IntStage.A.store(dst, found * dstStride, dstStride, 1, more);
            found += more;
        }
        return found;
    }

    private static int boxes(float[] boxes, Frustum3f frustum, int first, int[] visible, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            float x0 = boxes[6 * i];
            float y0 = boxes[6 * i + 1];
            float z0 = boxes[6 * i + 2];
            float x1 = boxes[6 * i + 3];
            float y1 = boxes[6 * i + 4];
            float z1 = boxes[6 * i + 5];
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
                visible[found++] = first + i;
            }
        }
        return found;
    }

    private static float distance(Plane3f plane, float x, float y, float z) {
        Normal3f normal = plane.normal();
        return normal.x() * x + normal.y() * y + normal.z() * z + plane.offset();
    }

    /** Tests the corner of a box that lies farthest in front of the plane. */
    private static boolean isBehind(Plane3f plane, float x0, float y0, float z0, float x1, float y1, float z1) {
        Normal3f n = plane.normal();
        return distance(plane, n.x() < 0 ? x0 : x1, n.y() < 0 ? y0 : y1, n.z() < 0 ? z0 : z1) < 0;
    }
}
