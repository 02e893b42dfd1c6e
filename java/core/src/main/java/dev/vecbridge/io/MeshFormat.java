package dev.vecbridge.io;

/** The forms in which {@link MeshFiles} writes a mesh. */
public enum MeshFormat {
    /** Wavefront OBJ, with normals, texture coordinates, colours without alpha, objects, groups and materials. */
    OBJ,
    /** STL as text: the triangles, each with its own normal, and a solid for each object. */
    STL_ASCII,
    /** Binary STL: as {@link #STL_ASCII}, without the solids, and always in single precision. */
    STL_BINARY,
    /** PLY as text, with normals, texture coordinates, colours, and every attribute of plain numbers. */
    PLY_ASCII,
    /** As {@link #PLY_ASCII}, in binary with the least significant byte first. */
    PLY_BINARY_LITTLE_ENDIAN,
    /** As {@link #PLY_ASCII}, in binary with the most significant byte first. */
    PLY_BINARY_BIG_ENDIAN
}
