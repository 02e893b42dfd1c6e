package dev.vecbridge.kernel.ray;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.ShearedRay3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels that meet rays with triangles. Both have 9 fields. */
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
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 9);
            float[] r = FloatStage.A.load(rays, i * raysStride, raysStride, 9, n);
            float[] corners = FloatStage.B.load(triangles, i * trianglesStride, trianglesStride, 9, n);
            float[] t = FloatStage.C.room(n);
            meet(quick, r, 9, corners, t, n);
            FloatStage.C.store(dst, i * dstStride, dstStride, 1, n);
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
        int n;
        for (long i = begin; i < end; i += n) {
            n = Stage.block(end - i, 9);
            float[] corners = FloatStage.B.load(triangles, i * trianglesStride, trianglesStride, 9, n);
            float[] t = FloatStage.C.room(n);
            for (long r = raysBegin; r < raysEnd; r++) {
                meet(quick, FloatStage.A.load(rays, r * raysStride, raysStride, 9, 1), 0, corners, t, n);
                FloatStage.C.store(dst, r * rowStride + i * dstStride, dstStride, 1, n);
            }
        }
    }

    /** A step of 0 shares one ray. */
    private static void meet(int quick, float[] rays, int step, float[] corners, float[] t, int count) {
        if (quick != 0) {
            mollerTrumbore(rays, step, corners, t, count);
        } else if (step == 0) {
            watertight(new ShearedRay3f(ray(rays, 0)), corners, t, count);
        } else {
            watertight(rays, corners, t, count);
        }
    }

    private static void watertight(float[] rays, float[] corners, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            t[i] = new Triangle3f(
                            Point3f.fromArray(corners, 9 * i),
                            Point3f.fromArray(corners, 9 * i + 3),
                            Point3f.fromArray(corners, 9 * i + 6))
                    .nearestT(ray(rays, 9 * i));
        }
    }

    private static void watertight(ShearedRay3f ray, float[] corners, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            int x = 9 * i + ray.kx;
            int y = 9 * i + ray.ky;
            int z = 9 * i + ray.kz;
            t[i] = ray.meet(
                    corners[x],
                    corners[y],
                    corners[z],
                    corners[x + 3],
                    corners[y + 3],
                    corners[z + 3],
                    corners[x + 6],
                    corners[y + 6],
                    corners[z + 6]);
        }
    }

    /** The steps of {@link Triangles3f#mollerTrumbore}, whose vectors are too many for the JIT to keep off the heap. */
    private static void mollerTrumbore(float[] rays, int step, float[] corners, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            int r = step * i;
            float ax = corners[9 * i];
            float ay = corners[9 * i + 1];
            float az = corners[9 * i + 2];
            float abx = corners[9 * i + 3] - ax;
            float aby = corners[9 * i + 4] - ay;
            float abz = corners[9 * i + 5] - az;
            float acx = corners[9 * i + 6] - ax;
            float acy = corners[9 * i + 7] - ay;
            float acz = corners[9 * i + 8] - az;
            float ox = rays[r] - ax;
            float oy = rays[r + 1] - ay;
            float oz = rays[r + 2] - az;
            float dx = rays[r + 3];
            float dy = rays[r + 4];
            float dz = rays[r + 5];
            float px = dy * acz - dz * acy;
            float py = dz * acx - dx * acz;
            float pz = dx * acy - dy * acx;
            float qx = oy * abz - oz * aby;
            float qy = oz * abx - ox * abz;
            float qz = ox * aby - oy * abx;
            float determinant = abx * px + aby * py + abz * pz;
            float u = (ox * px + oy * py + oz * pz) / determinant;
            float v = (dx * qx + dy * qy + dz * qz) / determinant;
            t[i] = u >= 0 && v >= 0 && u + v <= 1
                    ? inRange((acx * qx + acy * qy + acz * qz) / determinant, rays, r)
                    : Float.POSITIVE_INFINITY;
        }
    }

    private static float inRange(float t, float[] rays, int at) {
        Ray3f ray = ray(rays, at);
        return ray.isValid() && t >= ray.tMin() && t <= ray.tMax() ? t + 0 : Float.POSITIVE_INFINITY;
    }

    private static Ray3f ray(float[] rays, int at) {
        return new Ray3f(
                Point3f.fromArray(rays, at), Vec3f.fromArray(rays, at + 3), rays[at + 6], rays[at + 7], rays[at + 8]);
    }
}
