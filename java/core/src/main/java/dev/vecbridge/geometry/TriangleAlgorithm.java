package dev.vecbridge.geometry;

/** A way to meet a ray with a triangle. Both hit either side of it. */
public enum TriangleAlgorithm {
    /**
     * No ray slips between triangles that share an edge or a corner, at any scale (Woop, Benthin and Wald, 2013). This
     * is the default.
     */
    WATERTIGHT,

    /**
     * Faster, but rounding lets a few rays through a shared edge (Möller and Trumbore, 1997). Products of three
     * coordinates must stay within the range of the number type.
     */
    MOLLER_TRUMBORE
}
