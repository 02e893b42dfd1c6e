package dev.vecbridge.mesh;

import java.util.Objects;

/**
 * Consecutive triangles of a mesh that have a name, such as those of one object or one material.
 *
 * @param name what they are called. It may be empty, and other ranges may have it too
 * @param from the index of the first triangle
 * @param to the index after the last
 */
public record TriangleRange(String name, long from, long to) {
    /**
     * Creates a range.
     *
     * @throws IllegalArgumentException unless {@code 0 <= from <= to}
     */
    public TriangleRange {
        Objects.requireNonNull(name, "name");
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("a range needs 0 <= from <= to, not " + from + " and " + to);
        }
    }

    /** Returns the number of triangles. */
    public long size() {
        return to - from;
    }
}
