package dev.vecbridge.kernel.cull;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Culls bounding volumes of {@code float} components. */
public interface FloatCullKernels {
    /** The implementations. */
    Family<FloatCullKernels> FAMILY = Family.of(new JavaFloatCullKernels(), NativeFloatCullKernels::new);

    /**
     * Writes the index of each sphere that isn't wholly behind a plane, in order and as an {@code int}, and returns how
     * many there are. It may overwrite all {@code count} entries of the destination.
     */
    long spheres(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum);

    /** The same for boxes: the minimum x, y, z, then the maximum. An empty box is never visible. */
    long boxes(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum);
}
