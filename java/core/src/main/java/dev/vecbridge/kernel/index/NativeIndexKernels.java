package dev.vecbridge.kernel.index;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code gather.c} and {@code check_indices.c}. */
record NativeIndexKernels(int isa) implements IndexKernels {
    @Override
    public long findBad(MemorySegment indices, long indicesStride, int last, long count) {
        long bad = -1;
        for (long begin = 0; begin < count && bad < 0; begin += Chunks.SIZE) {
            bad = Downcalls.findBadIndex(isa, indices, indicesStride, last, begin, Chunks.end(begin, count));
        }
        return bad;
    }

    @Override
    public void gather(
            int elementBytes,
            MemorySegment src,
            long srcStride,
            int last,
            MemorySegment indices,
            long indicesStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.gather(isa, elementBytes, src, srcStride, last, indices, indicesStride, dst, dstStride, count);
    }

    @Override
    public void copy(
            int elementBytes, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.copyElements(isa, elementBytes, src, srcStride, dst, dstStride, count);
    }

    @Override
    public long findBadParent(MemorySegment parents, long parentsStride, long count) {
        long bad = -1;
        for (long begin = 0; begin < count && bad < 0; begin += Chunks.SIZE) {
            bad = Downcalls.findBadParent(isa, parents, parentsStride, begin, Chunks.end(begin, count));
        }
        return bad;
    }

    @Override
    public long findBadJoints(MemorySegment joints, long jointsStride, int last, long count) {
        long bad = -1;
        for (long begin = 0; begin < count && bad < 0; begin += Chunks.SIZE) {
            bad = Downcalls.findBadJoints(isa, joints, jointsStride, last, begin, Chunks.end(begin, count));
        }
        return bad;
    }
}
