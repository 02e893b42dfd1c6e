package dev.vecbridge.kernel.element;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Does arithmetic on each {@code float} component. */
public interface FloatElementKernels {
    /** The implementations. */
    Family<FloatElementKernels> FAMILY = Family.of(new JavaFloatElementKernels(), NativeFloatElementKernels::new);

    /**
     * Applies an {@link Operation} up to {@code LERP} to each of 1 to 4 components. An array starts so many bytes into
     * its segment as its {@code At} says.
     *
     * @param bFields how many numbers an element of {@code b} has: as many as one of {@code a}; or 1, for all
     *     components; or 0, if it is unused or the constant {@code b0} to {@code b3}
     * @param cFields the same for {@code c}
     */
    void componentwise(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment c,
            long cAt,
            long cStride,
            int cFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3,
            float c0,
            float c1,
            float c2,
            float c3);
}
