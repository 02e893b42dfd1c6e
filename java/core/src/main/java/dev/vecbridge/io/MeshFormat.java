package dev.vecbridge.io;

/** The forms in which {@link MeshFiles} writes a mesh. */
public enum MeshFormat {
    /** Wavefront OBJ, with normals, texture coordinates, and colours without alpha. */
    OBJ,
    /** STL as text: the triangles alone, each with its own normal. */
    STL_ASCII,
    /** Binary STL: as {@link #STL_ASCII}, and always in single precision. */
    STL_BINARY,
    /** PLY as text, with normals, texture coordinates and colours. */
    PLY_ASCII,
    /** As {@link #PLY_ASCII}, in binary with the least significant byte first. */
    PLY_BINARY_LITTLE_ENDIAN,
    /** As {@link #PLY_ASCII}, in binary with the most significant byte first. */
    PLY_BINARY_BIG_ENDIAN
}
