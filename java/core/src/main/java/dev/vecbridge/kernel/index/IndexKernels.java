package dev.vecbridge.kernel.index;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Works with arrays of {@code int} indices. */
public interface IndexKernels {
    /** The implementations. */
    Family<IndexKernels> FAMILY = Family.of(new JavaIndexKernels(), NativeIndexKernels::new);

    /** Returns the position of the first index that is negative or above {@code last}, or -1 if there is none. */
    long findBad(MemorySegment indices, long indicesStride, int last, long count);

    /**
     * Copies {@code src[indices[i]]} to {@code dst[i]}, which must not be {@code src}. An index outside 0 to
     * {@code last} reads as {@code last}, because another thread can change the indices after they were checked.
     */
    void gather(
            int elementBytes,
            MemorySegment src,
            long srcStride,
            int last,
            MemorySegment indices,
            long indicesStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Copies {@code src[i]} to {@code dst[i]}, which may be {@code src} only if {@code srcStride} is 0. */
    void copy(int elementBytes, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);

    /** Returns the first position i whose index is not from -1 to i - 1, or -1 if there is none. */
    long findBadParent(MemorySegment parents, long parentsStride, long count);

    /** As {@link #findBad}, for elements of four indices. */
    long findBadJoints(MemorySegment joints, long jointsStride, int last, long count);
}
