package dev.vecbridge.kernel.element;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code componentwise.c}. */
record NativeFloatElementKernels(int isa) implements FloatElementKernels {
    @Override
    public void componentwise(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment c,
            long cAt,
            long cStride,
            int cFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3,
            float c0,
            float c1,
            float c2,
            float c3) {
        Downcalls.componentwiseF32(
                isa,
                op,
                components,
                a,
                aAt,
                aStride,
                b,
                bAt,
                bStride,
                bFields,
                c,
                cAt,
                cStride,
                cFields,
                dst,
                dstAt,
                dstStride,
                count,
                b0,
                b1,
                b2,
                b3,
                c0,
                c1,
                c2,
                c3);
    }
}
