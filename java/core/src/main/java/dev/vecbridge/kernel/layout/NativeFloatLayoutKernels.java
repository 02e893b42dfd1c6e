package dev.vecbridge.kernel.layout;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code layout.c}. */
record NativeFloatLayoutKernels(int isa) implements FloatLayoutKernels {
    @Override
    public void split(
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            long count) {
        Downcalls.splitF32(isa, components, src, srcStride, x, xStride, y, yStride, z, zStride, w, wStride, count);
    }

    @Override
    public void interleave(
            int components,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.interleaveF32(isa, components, x, xStride, y, yStride, z, zStride, w, wStride, dst, dstStride, count);
    }

    @Override
    public void transpose(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.transposeEachF32(isa, columns, rows, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.convertF32(isa, fields, src, srcStride, dst, dstStride, count);
    }
}
