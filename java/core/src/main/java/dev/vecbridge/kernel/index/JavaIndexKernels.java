package dev.vecbridge.kernel.index;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code gather.c} and {@code check_indices.c}. */
final class JavaIndexKernels implements IndexKernels {
    @Override
    public long findBadIndex(MemorySegment indices, long indicesStride, int last, long count) {
        for (long i = 0; i < count; i++) {
            int index = indices.get(JAVA_INT_UNALIGNED, i * indicesStride);
            if (index < 0 || index > last) {
                return i;
            }
        }
        return -1;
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
        for (long i = 0; i < count; i++) {
            long index = Math.min(Integer.toUnsignedLong(indices.get(JAVA_INT_UNALIGNED, i * indicesStride)), last);
            MemorySegment.copy(src, index * srcStride, dst, i * dstStride, elementBytes);
        }
    }

    @Override
    public void copyElements(
            int elementBytes, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long i = 0; i < count; i++) {
            MemorySegment.copy(src, i * srcStride, dst, i * dstStride, elementBytes);
        }
    }

    @Override
    public long findBadParent(MemorySegment parents, long parentsStride, long count) {
        for (long i = 0; i < count; i++) {
            int parent = parents.get(JAVA_INT_UNALIGNED, i * parentsStride);
            if (parent < -1 || parent >= i) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public long findBadJoints(MemorySegment joints, long jointsStride, int last, long count) {
        for (long i = 0; i < count; i++) {
            long at = i * jointsStride;
            int x = joints.get(JAVA_INT_UNALIGNED, at);
            int y = joints.get(JAVA_INT_UNALIGNED, at + 4);
            int z = joints.get(JAVA_INT_UNALIGNED, at + 8);
            int w = joints.get(JAVA_INT_UNALIGNED, at + 12);
            // A joint is out of range exactly when it or last - joint is negative.
            if ((x | y | z | w | (last - x) | (last - y) | (last - z) | (last - w)) < 0) {
                return i;
            }
        }
        return -1;
    }
}
