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
     *
     * @param elementBytes a multiple of 4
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
}
