package dev.vecbridge.kernel.pack;

import dev.vecbridge.bindings.Abi;
import dev.vecbridge.kernel.dispatch.Family;
import java.lang.foreign.MemorySegment;

/** Converts between floats and the compact formats of GPUs. */
public interface PackKernels {
    /** The implementations. */
    Family<PackKernels> FAMILY = Family.of(new JavaPackKernels(), NativePackKernels::new);

    /** IEEE half floats, of 16 bits. */
    int HALF = Abi.PACK_HALF;

    /** Signed integers that stand for -1 to 1. */
    int SNORM = Abi.PACK_SNORM;

    /** Unsigned integers that stand for 0 to 1. */
    int UNORM = Abi.PACK_UNORM;

    /** A direction as two {@link #SNORM} coordinates on an unfolded octahedron. */
    int OCTAHEDRAL = Abi.PACK_OCTAHEDRAL;

    /**
     * Encodes elements of 1 to 4 floats as the nearest codes of 8, 10 or 16 bits. Codes of 10 bits fill an {@code int},
     * whose last 2 are for a fourth component. Three components make two octahedral codes.
     */
    void pack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);

    /** The reverse of {@link #pack}. */
    void unpack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count);
}
