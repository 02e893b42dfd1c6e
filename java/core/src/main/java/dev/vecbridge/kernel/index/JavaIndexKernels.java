package dev.vecbridge.kernel.index;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code gather.c} and {@code check_indices.c}. */
final class JavaIndexKernels implements IndexKernels {
    @Override
    public long findBad(MemorySegment indices, long indicesStride, int last, long count) {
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
    public void copy(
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
            for (int at = 0; at < 16; at += 4) {
                int joint = joints.get(JAVA_INT_UNALIGNED, i * jointsStride + at);
                if (joint < 0 || joint > last) {
                    return i;
                }
            }
        }
        return -1;
    }
}
