package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Works on vectors and points of {@code float} components. */
public interface FloatVectorKernels {
    /** The implementations. */
    Family<FloatVectorKernels> FAMILY = Family.of(new JavaFloatVectorKernels(), NativeFloatVectorKernels::new);

    /** Brings elements of 2, 3 or 4 components to length 1. Zero stays zero. */
    void normalize(int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);

    /** Grows {@code box} (the minimum x, y, z, then the maximum) to hold the points. NaN spreads. */
    void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count);

    /**
     * Applies an {@link dev.vecbridge.kernel.element.Operation} from {@code DOT} on to vectors of 2 to 4 components. An
     * array starts so many bytes into its segment as its {@code At} says.
     *
     * @param bFields 0 if {@code b} is unused or the constant {@code b0} to {@code b3}
     */
    void geometric(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3);

    /**
     * Adds each of 1 to 4 components, times {@code scale}, to its pair of doubles in {@code totals}: a sum, and what
     * rounding took from it.
     */
    void sum(int components, MemorySegment src, long srcStride, MemorySegment totals, long count, double scale);
}
