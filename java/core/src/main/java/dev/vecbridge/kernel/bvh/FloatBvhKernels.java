package dev.vecbridge.kernel.bvh;

import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Traces rays of {@code float} components through a tree that is laid out as {@link FloatBvhLayout} says. */
public interface FloatBvhKernels {
    /** The implementations. */
    Family<FloatBvhKernels> FAMILY = Family.of(new JavaFloatBvhKernels(), NativeFloatBvhKernels::new);

    /** Writes each ray's nearest hit, or if {@code any} is set, an {@code int} that is 1 if it has one and else 0. */
    void trace(
            boolean any,
            MemorySegment tree,
            MemorySegment rays,
            long raysStride,
            MemorySegment dst,
            long dstStride,
            long count);
}
