package dev.vecbridge.kernel.layout;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.kernel.dispatch.Chunks;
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
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.splitF32(
                    isa,
                    components,
                    src,
                    srcStride,
                    x,
                    xStride,
                    y,
                    yStride,
                    z,
                    zStride,
                    w,
                    wStride,
                    begin,
                    Chunks.end(begin, count));
        }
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
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.interleaveF32(
                    isa,
                    components,
                    x,
                    xStride,
                    y,
                    yStride,
                    z,
                    zStride,
                    w,
                    wStride,
                    dst,
                    dstStride,
                    begin,
                    Chunks.end(begin, count));
        }
    }

    @Override
    public void transpose(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.transposeEachF32(
                    isa, columns, rows, src, srcStride, dst, dstStride, begin, Chunks.end(begin, count));
        }
    }

    @Override
    public void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.convertF32(isa, fields, src, srcStride, dst, dstStride, begin, Chunks.end(begin, count));
        }
    }
}
