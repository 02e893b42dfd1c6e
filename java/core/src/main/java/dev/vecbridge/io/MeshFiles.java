package dev.vecbridge.io;

import dev.vecbridge.io.mesh.DoubleMeshes;
import dev.vecbridge.io.mesh.FloatMeshes;
import dev.vecbridge.io.mesh.MeshReader;
import dev.vecbridge.io.mesh.MeshWriter;
import dev.vecbridge.io.mesh.Precision;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads and writes meshes as OBJ, STL and PLY files.
 *
 * <p>Reading tells the formats apart by content. All objects in a file become one mesh, and polygons are cut into
 * triangles. The vertices are in the file's order, followed by copies of those that have other attributes in other
 * faces. The mesh's memory is off-heap, and the garbage collector frees it.
 *
 * <p>Writing goes through a temporary file in the same folder, so a failure leaves the old file whole.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads a mesh in single precision.
     *
     * @throws FileFormatException if the file is broken, or a coordinate is too large for a {@code float}
     * @throws IOException if it can't be read
     */
    public static Mesh3f readFloat(Path file) throws IOException {
        return FloatMeshes.of(MeshReader.read(file, Precision.FLOAT));
    }

    /**
     * Reads a mesh in double precision.
     *
     * @throws FileFormatException if the file is broken
     * @throws IOException if it can't be read
     */
    public static Mesh3d readDouble(Path file) throws IOException {
        return DoubleMeshes.of(MeshReader.read(file, Precision.DOUBLE));
    }

    /**
     * Writes a mesh in the format that the file's name ends in: {@code .obj}, {@code .stl} (binary) or {@code .ply}
     * (binary, little-endian).
     *
     * @throws IllegalArgumentException if the name ends in none of them, or the format can't hold the mesh
     */
    public static void write(Mesh3f mesh, Path file) throws IOException {
        write(mesh, file, formatOf(file));
    }

    /** As {@link #write(Mesh3f, Path)}. Binary STL rounds the positions to single precision. */
    public static void write(Mesh3d mesh, Path file) throws IOException {
        write(mesh, file, formatOf(file));
    }

    /**
     * Writes a mesh, with those of its normals, texture coordinates and colours that the format has.
     *
     * @throws IllegalArgumentException if a number isn't finite, or the format is STL and the mesh a point cloud
     */
    public static void write(Mesh3f mesh, Path file, MeshFormat format) throws IOException {
        MeshWriter.write(FloatMeshes.arrays(mesh), file, format);
    }

    /** As {@link #write(Mesh3f, Path, MeshFormat)}. Binary STL rounds the positions to single precision. */
    public static void write(Mesh3d mesh, Path file, MeshFormat format) throws IOException {
        MeshWriter.write(DoubleMeshes.arrays(mesh), file, format);
    }

    private static MeshFormat formatOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(name.length() - 4, 0))) {
            case ".obj" -> MeshFormat.OBJ;
            case ".stl" -> MeshFormat.STL_BINARY;
            case ".ply" -> MeshFormat.PLY_BINARY_LITTLE_ENDIAN;
            default ->
                throw new IllegalArgumentException(
                        file + " doesn't end in .obj, .stl or .ply: rename it, or give a MeshFormat");
        };
    }
}
