package dev.vecbridge.kernel.quaternion;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on quaternions. */
final class JavaFloatQuaternionKernels implements FloatQuaternionKernels {
    @Override
    public void quatMul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] left = FloatStage.A.load(a, i * aStride, aStride, 4, n);
            multiply(left, FloatStage.B.load(b, i * bStride, bStride, 4, n), n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 4, n);
        }
    }

    private static void multiply(float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            float ax = a[4 * i];
            float ay = a[4 * i + 1];
            float az = a[4 * i + 2];
            float aw = a[4 * i + 3];
            float bx = b[4 * i];
            float by = b[4 * i + 1];
            float bz = b[4 * i + 2];
            float bw = b[4 * i + 3];
            a[4 * i] = aw * bx + ax * bw + ay * bz - az * by;
            a[4 * i + 1] = aw * by - ax * bz + ay * bw + az * bx;
            a[4 * i + 2] = aw * bz + ax * by - ay * bx + az * bw;
            a[4 * i + 3] = aw * bw - ax * bx - ay * by - az * bz;
        }
    }

    @Override
    public void quatRotate(
            MemorySegment rotation,
            long rotationStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] q = FloatStage.A.load(rotation, i * rotationStride, rotationStride, 4, n);
            float[] v = FloatStage.B.load(src, i * srcStride, srcStride, 3, n);
            FloatRotations.rotate(q, v, n);
            FloatStage.B.store(dst, i * dstStride, dstStride, 3, n);
        }
    }

    @Override
    public void quatMatrix(
            int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, side * side);
            float[] q = FloatStage.A.load(rotation, i * rotationStride, rotationStride, 4, n);
            float[] m = FloatStage.C.room(side * side * n);
            if (side == 3) {
                FloatRotations.matrices3(q, m, n);
            } else {
                FloatRotations.matrices4(q, m, n);
            }
            FloatStage.C.store(dst, i * dstStride, dstStride, side * side, n);
        }
    }

    @Override
    public void slerp(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment times,
            long timesStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float t) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] from = FloatStage.A.load(a, i * aStride, aStride, 4, n);
            float[] to = FloatStage.B.load(b, i * bStride, bStride, 4, n);
            FloatSlerp.toUnit(from, n);
            FloatSlerp.toUnit(to, n);
            float[] when = timesStride == 0
                    ? FloatRuns.repeat(FloatStage.C, t, t, t, t, 1, n)
                    : FloatStage.C.load(times, i * timesStride, timesStride, 1, n);
            FloatSlerp.between(from, to, when, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 4, n);
        }
    }
}
