package dev.vecbridge.kernel.vector;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.kernel.dispatch.Chunks;
import java.lang.foreign.MemorySegment;

/** Calls {@code normalize.c} and {@code bounds.c}. */
record NativeFloatVectorKernels(int isa) implements FloatVectorKernels {
    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.normalizeF32(isa, components, src, srcStride, dst, dstStride, begin, Chunks.end(begin, count));
        }
    }

    @Override
    public void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count) {
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.bounds3F32(isa, src, srcStride, box, begin, Chunks.end(begin, count));
        }
    }
}
