package dev.vecbridge.io;

import dev.vecbridge.io.mesh.DoubleMeshes;
import dev.vecbridge.io.mesh.FloatMeshes;
import dev.vecbridge.io.mesh.MeshWriter;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads and writes meshes as OBJ, STL and PLY files.
 *
 * <p>Reading tells the formats apart by content. All objects in a file become one mesh, and polygons are cut into
 * triangles. The vertices are in the file's order, followed by copies of those that have other attributes in other
 * faces. An OBJ file's objects, groups and material names and an STL file's solids become {@linkplain Mesh3f#ranges
 * ranges}, and a PLY file's other vertex properties become attributes under their own names.
 *
 * <p>Writing goes through a temporary file in the same folder, so a failure leaves the old file whole.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /** As {@link #readFloat(Path, MeshOptions)}, with the default options. */
    public static Mesh3f readFloat(Path file) throws IOException {
        return readFloat(file, MeshOptions.DEFAULT);
    }

    /** As {@link #readFloat(Arena, Path, MeshOptions)}, into memory that the garbage collector frees. */
    public static Mesh3f readFloat(Path file, MeshOptions options) throws IOException {
        return readFloat(Arena.ofAuto(), file, options);
    }

    /** As {@link #readFloat(Arena, Path, MeshOptions)}, with the default options. */
    public static Mesh3f readFloat(Arena arena, Path file) throws IOException {
        return readFloat(arena, file, MeshOptions.DEFAULT);
    }

    /**
     * Reads a mesh in single precision into an arena.
     *
     * @throws FileFormatException if the file is broken or too large, or a coordinate is too large for a {@code float}
     * @throws IOException if it can't be read
     */
    public static Mesh3f readFloat(Arena arena, Path file, MeshOptions options) throws IOException {
        return FloatMeshes.read(arena, file, options.dropsNonFinite);
    }

    /** As {@link #readDouble(Path, MeshOptions)}, with the default options. */
    public static Mesh3d readDouble(Path file) throws IOException {
        return readDouble(file, MeshOptions.DEFAULT);
    }

    /** As {@link #readDouble(Arena, Path, MeshOptions)}, into memory that the garbage collector frees. */
    public static Mesh3d readDouble(Path file, MeshOptions options) throws IOException {
        return readDouble(Arena.ofAuto(), file, options);
    }

    /** As {@link #readDouble(Arena, Path, MeshOptions)}, with the default options. */
    public static Mesh3d readDouble(Arena arena, Path file) throws IOException {
        return readDouble(arena, file, MeshOptions.DEFAULT);
    }

    /**
     * Reads a mesh in double precision into an arena.
     *
     * @throws FileFormatException if the file is broken or too large
     * @throws IOException if it can't be read
     */
    public static Mesh3d readDouble(Arena arena, Path file, MeshOptions options) throws IOException {
        return DoubleMeshes.read(arena, file, options.dropsNonFinite);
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
     * Writes a mesh, with those of its attributes and ranges that the format has.
     *
     * @throws IllegalArgumentException if a position, normal, texture coordinate or colour isn't finite, or the format
     *     is STL and the mesh a point cloud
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
