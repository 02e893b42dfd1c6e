package dev.vecbridge.kernel.color;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code srgb.c}. */
record NativeFloatColorKernels(int isa) implements FloatColorKernels {
    @Override
    public void srgb(int toLinear, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.srgbF32(isa, toLinear, src, srcStride, dst, dstStride, count);
    }
}
