package dev.vecbridge.kernel.pack;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code pack.c}. */
record NativePackKernels(int isa) implements PackKernels {
    @Override
    public void pack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.pack(isa, encoding, bits, components, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void unpack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.unpack(isa, encoding, bits, components, src, srcStride, dst, dstStride, count);
    }
}
