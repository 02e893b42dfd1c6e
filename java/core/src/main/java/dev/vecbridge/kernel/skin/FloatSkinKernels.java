package dev.vecbridge.kernel.skin;

import dev.vecbridge.bindings.Abi;
import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Skins vertices of {@code float} components. */
public interface FloatSkinKernels {
    /** The implementations. */
    Family<FloatSkinKernels> FAMILY = Family.of(new JavaFloatSkinKernels(), NativeFloatSkinKernels::new);

    /** Elements that a translation moves. */
    int POINTS = Abi.SKIN_POINTS;

    /** Elements that a translation doesn't move. */
    int VECTORS = Abi.SKIN_VECTORS;

    /** Elements that go through the inverse transpose. */
    int NORMALS = Abi.SKIN_NORMALS;

    /**
     * Takes {@link #POINTS}, {@link #VECTORS} or {@link #NORMALS} through the weighted sum of four affine 4×4 matrices.
     * A joint outside 0 to {@code last} reads as {@code last}.
     */
    void skin(
            int kind,
            MemorySegment bones,
            long bonesStride,
            int last,
            MemorySegment joints,
            long jointsStride,
            MemorySegment weights,
            long weightsStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);
}
