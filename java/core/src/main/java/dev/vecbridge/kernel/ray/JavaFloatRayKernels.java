package dev.vecbridge.kernel.ray;

import dev.vecbridge.geometry.Ray3f;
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
        if (quick == 0) {
            watertight(rays, step, corners, t, count);
        } else {
            mollerTrumbore(rays, step, corners, t, count);
        }
    }

    private static void watertight(float[] rays, int step, float[] corners, float[] t, int count) {
        if (step == 0) {
            watertight(new ShearedRay3f(ray(rays, 0)), corners, t, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            t[i] = meet(new ShearedRay3f(ray(rays, step * i)), corners, 9 * i);
        }
    }

    private static void watertight(ShearedRay3f ray, float[] corners, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            t[i] = meet(ray, corners, 9 * i);
        }
    }

    private static float meet(ShearedRay3f ray, float[] corners, int at) {
        int x = at + ray.kx;
        int y = at + ray.ky;
        int z = at + ray.kz;
        return ray.meet(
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

    private static void mollerTrumbore(float[] rays, int step, float[] corners, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            t[i] = Triangles3f.mollerTrumbore(
                            ray(rays, step * i),
                            Point3f.fromArray(corners, 9 * i),
                            Point3f.fromArray(corners, 9 * i + 3),
                            Point3f.fromArray(corners, 9 * i + 6))
                    .x();
        }
    }

    private static Ray3f ray(float[] rays, int at) {
        return new Ray3f(
                Point3f.fromArray(rays, at), Vec3f.fromArray(rays, at + 3), rays[at + 6], rays[at + 7], rays[at + 8]);
    }
}
