package dev.vecbridge.kernel.color;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Converts colours of four {@code float} components. */
public interface FloatColorKernels {
    /** The implementations. */
    Family<FloatColorKernels> FAMILY = Family.of(new JavaFloatColorKernels(), NativeFloatColorKernels::new);

    /** Converts the first three of four components from sRGB to linear, or back if {@code toLinear} is 0. */
    void srgb(int toLinear, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count);
}
