package dev.vecbridge.kernel.vector;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code normalize.c}, {@code bounds.c}, {@code geometric.c} and {@code sum.c}. */
record NativeFloatVectorKernels(int isa) implements FloatVectorKernels {
    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.normalizeF32(isa, components, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count) {
        Downcalls.bounds3F32(isa, src, srcStride, box, count);
    }

    @Override
    public void geometric(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3) {
        Downcalls.geometricF32(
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
                dst,
                dstAt,
                dstStride,
                count,
                b0,
                b1,
                b2,
                b3);
    }

    @Override
    public void sum(int components, MemorySegment src, long srcStride, MemorySegment totals, long count, double scale) {
        Downcalls.sumF32(isa, components, src, srcStride, totals, count, scale);
    }
}
