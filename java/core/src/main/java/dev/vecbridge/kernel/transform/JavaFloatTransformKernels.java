package dev.vecbridge.kernel.transform;

import dev.vecbridge.kernel.stage.FloatLoop;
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
        float[] m = FloatLoop.constants(c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1);
        m[8] = c2r2;
        m[9] = c3r0;
        m[10] = c3r1;
        m[11] = c3r2;
        FloatTransformLoops.AFFINE3.run(src, srcStride, dst, dstStride, count, m);
    }

    @Override
    public void transformProjective(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        FloatTransformLoops.PROJECTIVE3.run(src, srcStride, dst, dstStride, count, FloatLoop.constants(m));
    }

    @Override
    public void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        FloatTransformLoops.LINEAR4.run(src, srcStride, dst, dstStride, count, FloatLoop.constants(m));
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
        if (c0r2 == 0 && c1r2 == 0 && c2r2 == 1) {
            float[] m = FloatLoop.constants(c0r0, c0r1, c1r0, c1r1, c2r0, c2r1, 0, 0);
            FloatTransformLoops.AFFINE2.run(src, srcStride, dst, dstStride, count, m);
        } else {
            float[] m = FloatLoop.constants(c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1);
            m[8] = c2r2;
            FloatTransformLoops.PROJECTIVE2.run(src, srcStride, dst, dstStride, count, m);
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
        FloatTransformLoops.each(rows, inputs, outputs, point)
                .run(matrices, matricesStride, src, srcStride, dst, dstStride, count);
    }
}
