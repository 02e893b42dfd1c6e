package dev.vecbridge.mesh;

import java.util.Objects;

/**
 * The key to one way of dividing a mesh's triangles into {@linkplain TriangleRange ranges}. A triangle is in at most
 * one range of each. Keys with the same name are the same key.
 *
 * @param name what the ranges stand for
 */
public record MeshPartition(String name) {
    /** The things of a scene: an OBJ file's objects, or an STL file's solids. */
    public static final MeshPartition OBJECTS = new MeshPartition("objects");

    /** An OBJ file's groups. */
    public static final MeshPartition GROUPS = new MeshPartition("groups");

    /** The runs of triangles that are drawn with one material. */
    public static final MeshPartition MATERIALS = new MeshPartition("materials");

    /** Creates a key. */
    public MeshPartition {
        Objects.requireNonNull(name, "name");
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name;
    }
}
