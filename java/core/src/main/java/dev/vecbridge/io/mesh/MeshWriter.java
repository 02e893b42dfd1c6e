package dev.vecbridge.io.mesh;

import dev.vecbridge.io.MeshFormat;
import dev.vecbridge.io.text.Output;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Writes a mesh in a given format. */
public final class MeshWriter {
    private MeshWriter() {}

    /** Writes a mesh, or leaves the old file whole. */
    public static void write(MeshArrays mesh, Path file, MeshFormat format) throws IOException {
        if (mesh.positions().size() > Polygons.LIMIT || 3 * mesh.triangles().size() > Polygons.LIMIT) {
            throw new IllegalArgumentException("a mesh file holds at most " + Polygons.LIMIT + " vertices and "
                    + Polygons.LIMIT / 3 + " triangles, not " + mesh.positions().size() + " and "
                    + mesh.triangles().size());
        }
        Output.write(
                file,
                switch (format) {
                    case OBJ -> out -> ObjWriter.write(mesh, out);
                    case STL_ASCII -> new StlWriter(mesh)::writeText;
                    case STL_BINARY -> new StlWriter(mesh)::writeBinary;
                    case PLY_ASCII -> new PlyWriter(mesh)::writeText;
                    case PLY_BINARY_LITTLE_ENDIAN ->
                        out -> new PlyWriter(mesh).writeBinary(out, ByteOrder.LITTLE_ENDIAN);
                    case PLY_BINARY_BIG_ENDIAN -> out -> new PlyWriter(mesh).writeBinary(out, ByteOrder.BIG_ENDIAN);
                });
    }
}
