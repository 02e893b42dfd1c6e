package dev.vecbridge.memory;

import dev.vecbridge.kernel.pack.PackKernels;

/**
 * A compact format that a GPU turns into floats as it reads a vertex. Packing picks the nearest code. The normalized
 * formats clamp to their range and give NaN the code 0, and follow OpenGL 4.2, Vulkan and Direct3D: 0 is exact.
 */
public enum PackedFormat {
    /** IEEE half floats. Sizes from 65,520 up become infinite. */
    HALF(PackKernels.HALF, 16, 0x140B),
    /** A signed byte for each component, from -1 to 1. */
    SNORM8(PackKernels.SNORM, 8, 0x1400),
    /** A signed short for each component, from -1 to 1. */
    SNORM16(PackKernels.SNORM, 16, 0x1402),
    /** An unsigned byte for each component, from 0 to 1. */
    UNORM8(PackKernels.UNORM, 8, 0x1401),
    /** An unsigned short for each component, from 0 to 1. */
    UNORM16(PackKernels.UNORM, 16, 0x1403),
    /** Three or four components from -1 to 1 in an {@code int}: x in the lowest 10 bits, and w, or 0, in the top 2. */
    SNORM_10_10_10_2(PackKernels.SNORM, 10, 0x8D9F),
    /** As {@link #SNORM_10_10_10_2}, from 0 to 1. */
    UNORM_10_10_10_2(PackKernels.UNORM, 10, 0x8368),
    /**
     * The direction of three components, as two {@link #SNORM8} coordinates on an unfolded octahedron. It unpacks at
     * length 1, and a vector with no direction as +z. A shader gets the two coordinates, and must fold them back.
     */
    OCTAHEDRAL8(PackKernels.OCTAHEDRAL, 8, 0x1400),
    /** As {@link #OCTAHEDRAL8}, with {@link #SNORM16} coordinates. */
    OCTAHEDRAL16(PackKernels.OCTAHEDRAL, 16, 0x1402);

    final int encoding;
    final int bits;

    /** OpenGL's number for the type of a vertex attribute in this format. */
    final int glType;

    PackedFormat(int encoding, int bits, int glType) {
        this.glType = glType;
        this.encoding = encoding;
        this.bits = bits;
    }

    /**
     * Returns the size of one packed element.
     *
     * @throws IllegalArgumentException if this format can't hold so many components
     */
    public int elementBytes(int components) {
        boolean octahedral = encoding == PackKernels.OCTAHEDRAL;
        int least = octahedral || bits == 10 ? 3 : 1;
        int most = octahedral ? 3 : 4;
        if (components < least || components > most) {
            throw new IllegalArgumentException(
                    this + " holds " + (octahedral ? "" : least + " to ") + most + " components, not " + components);
        }
        return bits == 10 ? Integer.BYTES : codes(components) * bits / Byte.SIZE;
    }

    /** Returns how many numbers a GPU reads. */
    int codes(int components) {
        return encoding == PackKernels.OCTAHEDRAL ? 2 : bits == 10 ? 4 : components;
    }
}
