package dev.vecbridge.kernel.skin;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code skin.c}. */
record NativeFloatSkinKernels(int isa) implements FloatSkinKernels {
    @Override
    public void skin(
            int kind,
            MemorySegment bones,
            long bonesStride,
            int last,
            MemorySegment joints,
            long jointsStride,
            MemorySegment weights,
            long weightsStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.skinF32(
                isa,
                kind,
                bones,
                bonesStride,
                last,
                joints,
                jointsStride,
                weights,
                weightsStride,
                src,
                srcStride,
                dst,
                dstStride,
                count);
    }
}
