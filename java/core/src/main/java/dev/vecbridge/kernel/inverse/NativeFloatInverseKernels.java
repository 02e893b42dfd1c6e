package dev.vecbridge.kernel.inverse;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code inverse.c}. */
record NativeFloatInverseKernels(int isa) implements FloatInverseKernels {
    @Override
    public long invert2(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        long at = begin;
        for (long stop = begin; at == stop && at < end; ) {
            stop = Chunks.end(at, end);
            at = Downcalls.invert2F32(isa, src, srcStride, dst, dstStride, at, stop);
        }
        return at;
    }

    @Override
    public long invert3(
            int rows,
            int transposed,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        long at = begin;
        for (long stop = begin; at == stop && at < end; ) {
            stop = Chunks.end(at, end);
            at = Downcalls.invert3F32(isa, rows, transposed, src, srcStride, dst, dstStride, at, stop);
        }
        return at;
    }

    @Override
    public long invert4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        long at = begin;
        for (long stop = begin; at == stop && at < end; ) {
            stop = Chunks.end(at, end);
            at = Downcalls.invert4F32(isa, src, srcStride, dst, dstStride, at, stop);
        }
        return at;
    }

    @Override
    public boolean invertSingle(MemorySegment src, MemorySegment dst) {
        return Downcalls.invertSingleF32(isa, src, dst) != 0;
    }
}
