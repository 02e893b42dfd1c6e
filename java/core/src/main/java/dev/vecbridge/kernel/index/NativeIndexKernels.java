package dev.vecbridge.kernel.index;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.kernel.dispatch.Chunks;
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
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.gather(
                    isa,
                    elementBytes,
                    src,
                    srcStride,
                    last,
                    indices,
                    indicesStride,
                    dst,
                    dstStride,
                    begin,
                    Chunks.end(begin, count));
        }
    }

    @Override
    public void copy(
            int elementBytes, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            Downcalls.copyElements(isa, elementBytes, src, srcStride, dst, dstStride, begin, Chunks.end(begin, count));
        }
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
