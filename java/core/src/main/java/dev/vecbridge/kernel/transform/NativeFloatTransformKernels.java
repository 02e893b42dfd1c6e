package dev.vecbridge.kernel.transform;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Calls {@code transform.c} and {@code mat_vec.c}. */
record NativeFloatTransformKernels(int isa) implements FloatTransformKernels {
    @Override
    public void affine(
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
        Downcalls.transformAffineF32(
                isa, src, srcStride, dst, dstStride, count, c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2, c3r0,
                c3r1, c3r2);
    }

    @Override
    public void projective(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        Downcalls.transformProjectiveF32(
                isa, src, srcStride, dst, dstStride, count, m.c0r0(), m.c0r1(), m.c0r2(), m.c0r3(), m.c1r0(), m.c1r1(),
                m.c1r2(), m.c1r3(), m.c2r0(), m.c2r1(), m.c2r2(), m.c2r3(), m.c3r0(), m.c3r1(), m.c3r2(), m.c3r3());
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
        Downcalls.matVecF32(
                isa, rows, inputs, outputs, point, matrices, matricesStride, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        Downcalls.transform4F32(
                isa, src, srcStride, dst, dstStride, count, m.c0r0(), m.c0r1(), m.c0r2(), m.c0r3(), m.c1r0(), m.c1r1(),
                m.c1r2(), m.c1r3(), m.c2r0(), m.c2r1(), m.c2r2(), m.c2r3(), m.c3r0(), m.c3r1(), m.c3r2(), m.c3r3());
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
        Downcalls.transform2F32(
                isa, src, srcStride, dst, dstStride, count, c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2);
    }
}
