package dev.vecbridge.kernel.transform;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.kernel.vector.FloatVectors;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels that apply matrices. */
final class JavaFloatTransformKernels implements FloatTransformKernels {
    @Override
    public void transformAffine(
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            float c3r0,
            float c3r1,
            float c3r2) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 3);
            float[] v = FloatStage.A.load(src, i * srcStride, srcStride, 3, n);
            affine(v, n, c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2, c3r0, c3r1, c3r2);
            FloatStage.A.store(dst, i * dstStride, dstStride, 3, n);
        }
    }

    private static void affine(
            float[] v,
            int count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            float c3r0,
            float c3r1,
            float c3r2) {
        for (int i = 0; i < count; i++) {
            float x = v[3 * i];
            float y = v[3 * i + 1];
            float z = v[3 * i + 2];
            v[3 * i] = c0r0 * x + c1r0 * y + c2r0 * z + c3r0;
            v[3 * i + 1] = c0r1 * x + c1r1 * y + c2r1 * z + c3r1;
            v[3 * i + 2] = c0r2 * x + c1r2 * y + c2r2 * z + c3r2;
        }
    }

    @Override
    public void transformProjective(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 3);
            float[] v = FloatStage.A.load(src, i * srcStride, srcStride, 3, n);
            project(v, n, m);
            FloatStage.A.store(dst, i * dstStride, dstStride, 3, n);
        }
    }

    private static void project(float[] v, int count, Mat4f m) {
        for (int i = 0; i < count; i++) {
            float x = v[3 * i];
            float y = v[3 * i + 1];
            float z = v[3 * i + 2];
            float w = m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3();
            v[3 * i] = (m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0()) / w;
            v[3 * i + 1] = (m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1()) / w;
            v[3 * i + 2] = (m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2()) / w;
        }
    }

    @Override
    public void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] v = FloatStage.A.load(src, i * srcStride, srcStride, 4, n);
            FloatVectors.multiply(m, v, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 4, n);
        }
    }

    @Override
    public void transform2(
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2) {
        boolean affine = c0r2 == 0 && c1r2 == 0 && c2r2 == 1;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 2);
            float[] v = FloatStage.A.load(src, i * srcStride, srcStride, 2, n);
            if (affine) {
                affine2(v, n, c0r0, c0r1, c1r0, c1r1, c2r0, c2r1);
            } else {
                float[] w = FloatStage.B.room(2 * n);
                System.arraycopy(v, 0, w, 0, 2 * n);
                affine2(v, n, c0r0, c0r1, c1r0, c1r1, c2r0, c2r1);
                affine2(w, n, c0r2, c0r2, c1r2, c1r2, c2r2, c2r2);
                FloatRuns.div(v, w, 2 * n);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, 2, n);
        }
    }

    private static void affine2(
            float[] v, int count, float c0r0, float c0r1, float c1r0, float c1r1, float c2r0, float c2r1) {
        for (int i = 0; i < count; i++) {
            float x = v[2 * i];
            float y = v[2 * i + 1];
            v[2 * i] = c0r0 * x + c1r0 * y + c2r0;
            v[2 * i + 1] = c0r1 * x + c1r1 * y + c2r1;
        }
    }

    @Override
    public void matVec(
            int rows,
            int inputs,
            int outputs,
            int point,
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int entries = FloatMatVec.entries(rows, inputs, outputs, point);
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, entries);
            float[] m = FloatStage.A.load(matrices, i * matricesStride, matricesStride, entries, n);
            float[] v = FloatStage.B.load(src, i * srcStride, srcStride, inputs, n);
            float[] out = FloatStage.C.room(outputs * n);
            FloatMatVec.run(rows, inputs, outputs, point, m, v, out, n);
            FloatStage.C.store(dst, i * dstStride, dstStride, outputs, n);
        }
    }
}
