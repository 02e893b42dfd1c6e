package dev.vecbridge.io;

import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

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
    private static final Pattern PLY = Pattern.compile("(?i)\\s*ply[ \\t]*[\\r\\n]");
    private static final Pattern ASCII_STL = Pattern.compile("(?i)(?:\\s|#[^\\r\\n]*+)*+solid");
    private static final Pattern BINARY = Pattern.compile("\\x00[^\\x00\\x1a\\r\\n ]");

    private MeshFiles() {}

    /**
     * Reads a mesh in single precision.
     *
     * @throws FileFormatException if the file is broken, or a coordinate is too large for a {@code float}
     * @throws IOException if it can't be read
     */
    public static Mesh3f readFloat(Path file) throws IOException {
        return FloatMeshes.of(read(file, Precision.FLOAT));
    }

    /**
     * Reads a mesh in double precision.
     *
     * @throws FileFormatException if the file is broken
     * @throws IOException if it can't be read
     */
    public static Mesh3d readDouble(Path file) throws IOException {
        return DoubleMeshes.of(read(file, Precision.DOUBLE));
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
        write(FloatMeshes.arrays(mesh), file, format);
    }

    /** As {@link #write(Mesh3f, Path, MeshFormat)}. Binary STL rounds the positions to single precision. */
    public static void write(Mesh3d mesh, Path file, MeshFormat format) throws IOException {
        write(DoubleMeshes.arrays(mesh), file, format);
    }

    private static Polygons read(Path file, Precision precision) throws IOException {
        try (InputFile input = InputFile.open(file)) {
            String head = input.headText();
            boolean wide = input.encoding().wide() != null;
            if (PLY.matcher(head).lookingAt()) {
                return PlyReader.read(input.text(), wide, precision);
            }
            // Binary STL has no mark, and its header is free text that often begins with "solid".
            if (StlReader.fitsExactly(input)
                    || (input.head().length >= StlReader.HEADER_BYTES
                            && BINARY.matcher(head).find())) {
                return StlReader.readBinary(input.bytes());
            }
            WordScanner words = new WordScanner(input.text(), precision);
            return ASCII_STL.matcher(head).lookingAt() ? StlReader.readText(words) : ObjReader.read(words);
        }
    }

    private static void write(MeshArrays mesh, Path file, MeshFormat format) throws IOException {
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
