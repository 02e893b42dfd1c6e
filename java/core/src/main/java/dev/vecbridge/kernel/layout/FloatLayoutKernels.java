package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Rearranges and converts {@code float} components. */
public interface FloatLayoutKernels {
    /** The implementations. */
    Family<FloatLayoutKernels> FAMILY = Family.of(new JavaFloatLayoutKernels(), NativeFloatLayoutKernels::new);

    /** Copies each of 2 to 4 components to an array of its own. The arrays beyond those are unused. */
    void split(
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            long count);

    /** The reverse of {@link #split}. */
    void interleave(
            int components,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** Transposes matrices of 2 to 4 columns and rows. */
    void transpose(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);

    /** Converts elements of so many {@code float} fields to the other precision. */
    void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);
}
