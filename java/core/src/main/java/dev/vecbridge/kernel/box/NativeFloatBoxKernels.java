package dev.vecbridge.kernel.box;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code box_transform.c}. */
record NativeFloatBoxKernels(int isa) implements FloatBoxKernels {
    @Override
    public void transform(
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
        Downcalls.transformBoxesF32(
                isa, src, srcStride, dst, dstStride, count, c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2, c3r0,
                c3r1, c3r2);
    }

    @Override
    public void transformEach(
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.transformEachBoxF32(isa, matrices, matricesStride, src, srcStride, dst, dstStride, count);
    }
}
