package dev.vecbridge.kernel.matrix;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Calls {@code mat4_product.c} and {@code mat4_compose.c}. */
record NativeFloatMatrixKernels(int isa) implements FloatMatrixKernels {
    @Override
    public void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.mat4MulF32(isa, a, aStride, b, bStride, dst, dstStride, count);
    }

    @Override
    public void mulSingle(MemorySegment a, MemorySegment b, MemorySegment dst) {
        Downcalls.mat4MulSingleF32(isa, a, b, dst);
    }

    @Override
    public void premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        Downcalls.mat4PremulF32(
                isa, src, srcStride, dst, dstStride, count, m.c0r0(), m.c0r1(), m.c0r2(), m.c0r3(), m.c1r0(), m.c1r1(),
                m.c1r2(), m.c1r3(), m.c2r0(), m.c2r1(), m.c2r2(), m.c2r3(), m.c3r0(), m.c3r1(), m.c3r2(), m.c3r3());
    }

    @Override
    public void postmul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        Downcalls.mat4PostmulF32(
                isa, src, srcStride, dst, dstStride, count, m.c0r0(), m.c0r1(), m.c0r2(), m.c0r3(), m.c1r0(), m.c1r1(),
                m.c1r2(), m.c1r3(), m.c2r0(), m.c2r1(), m.c2r2(), m.c2r3(), m.c3r0(), m.c3r1(), m.c3r2(), m.c3r3());
    }

    @Override
    public void compose(
            MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            MemorySegment scale,
            long scaleStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.mat4ComposeF32(
                isa,
                translation,
                translationStride,
                rotation,
                rotationStride,
                scale,
                scaleStride,
                dst,
                dstStride,
                count);
    }

    @Override
    public void propagate(
            MemorySegment src,
            long srcStride,
            MemorySegment parents,
            long parentsStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.mat4PropagateF32(isa, src, srcStride, parents, parentsStride, dst, dstStride, count);
    }
}
