package dev.vecbridge.io;

import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads meshes from Wavefront OBJ files. All objects in a file become one mesh, with the vertices in the file's order,
 * and polygons are cut into triangles. The mesh's memory is off-heap, and the garbage collector frees it.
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
        return FloatMeshes.of(read(file, Float.MAX_VALUE + (double) Math.ulp(Float.MAX_VALUE) / 2));
    }

    /**
     * Reads a mesh in double precision.
     *
     * @throws FileFormatException if the file is broken
     * @throws IOException if it can't be read
     */
    public static Mesh3d readDouble(Path file) throws IOException {
        return DoubleMeshes.of(read(file, Double.POSITIVE_INFINITY));
    }

    private static Polygons read(Path file, double overflow) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a mesh file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ObjReader.read(new WordScanner(file.toString(), AsciiStream.of(in)), overflow);
        }
    }
}
