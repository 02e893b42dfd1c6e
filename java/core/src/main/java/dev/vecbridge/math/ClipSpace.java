package dev.vecbridge.math;

/** The clip-space conventions of a graphics API. View space is right-handed for all of them. */
public enum ClipSpace {
    /** Depth from -1 to 1, y up. */
    OPENGL,
    /** Depth from 0 to 1, y down. */
    VULKAN,
    /** Depth from 0 to 1, y up. Also right for Metal and WebGPU. */
    DIRECT3D;

    /** Returns the normalized depth at which the clip volume begins: -1 or 0. It ends at 1. */
    public int minDepth() {
        return this == OPENGL ? -1 : 0;
    }

    /** Returns the normalized y of the top of the picture. */
    int top() {
        return this == VULKAN ? -1 : 1;
    }
}
