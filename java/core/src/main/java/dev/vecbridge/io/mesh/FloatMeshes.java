package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.MeshAttribute;
import dev.vecbridge.mesh.MeshPartition;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Converts between what the readers and writers work on and a mesh of {@code float} positions. */
public final class FloatMeshes {
    static final Precision PRECISION = Precision.FLOAT;

    private FloatMeshes() {}

    /** Reads a file into an arena. All other off-heap memory that it takes is freed when it returns. */
    public static Mesh3f read(Arena arena, Path file, boolean dropsNonFinite) throws IOException {
        try (Arena scratch = Arena.ofConfined()) {
            return of(
                    MeshReader.read(file, new Coordinates(PRECISION, dropsNonFinite), scratch),
                    dropsNonFinite,
                    arena,
                    scratch);
        } catch (OutOfMemoryError e) {
            // Only the failed allocation tells how much room a JVM has. All that the file took is garbage by now.
            throw MeshReader.tooLarge(file, e);
        }
    }

    private static Mesh3f of(Polygons polygons, boolean dropsNonFinite, Arena arena, Arena scratch)
            throws FileFormatException {
        return dropsNonFinite && !IntStream.range(0, polygons.vertexCount()).allMatch(polygons::isFinite)
                ? of(polygons, scratch, scratch).withoutNonFinite(arena)
                : of(polygons, arena, scratch);
    }

    private static Mesh3f of(Polygons polygons, Arena arena, Arena scratch) throws FileFormatException {
        Seams seams = new Seams(polygons);
        int count = seams.vertexCount();
        Point3fArray positions = Point3fArray.allocate(arena, count);
        for (int i = 0; i < count; i++) {
            int vertex = seams.original(i);
            float x = (float) polygons.coordinate(vertex, 0);
            float y = (float) polygons.coordinate(vertex, 1);
            float z = (float) polygons.coordinate(vertex, 2);
            positions.set(i, new Point3f(x, y, z));
        }
        Mesh3f mesh = Mesh3f.of(positions, polygons.triangulate(seams, arena));
        if (seams.has(polygons.normals)) {
            Normal3fArray normals =
                    seams.fill(Normal3fArray.allocate(arena, count), polygons.normals, PRECISION, Double.NaN);
            mesh = mesh.with(Mesh3f.NORMALS, completed(normals, mesh, scratch));
        }
        if (seams.has(polygons.textureCoordinates)) {
            Vec2fArray uv = seams.fill(Vec2fArray.allocate(arena, count), polygons.textureCoordinates, PRECISION, 0);
            mesh = mesh.with(Mesh3f.TEXTURE_COORDINATES, uv);
        }
        if (seams.has(polygons.colors)) {
            mesh = mesh.with(
                    Mesh3f.COLORS, seams.fill(RgbafArray.allocate(arena, count), polygons.colors, PRECISION, 1));
        }
        for (Map.Entry<MeshPartition, RangeList> partition : polygons.partitions.entrySet()) {
            mesh = mesh.withRanges(partition.getKey(), partition.getValue().finish(mesh.triangleCount()));
        }
        return mesh.with(seams.attributes(arena)).withMetadata(polygons.metadata);
    }

    /** Returns the arrays to write. */
    public static MeshArrays arrays(Mesh3f mesh) {
        Map<MeshAttribute<?>, ArrayHandle> attributes = new LinkedHashMap<>();
        mesh.attributes().forEach(key -> attributes.put(key, mesh.attribute(key).orElseThrow()));
        return new MeshArrays(
                PRECISION,
                mesh.positions(),
                mesh.triangles(),
                mesh.attribute(Mesh3f.NORMALS).orElse(null),
                mesh.attribute(Mesh3f.TEXTURE_COORDINATES).orElse(null),
                mesh.attribute(Mesh3f.COLORS).orElse(null),
                attributes,
                mesh::ranges,
                mesh.metadata());
    }

    /** Puts smooth normals where the file has none. */
    private static Normal3fArray completed(Normal3fArray normals, Mesh3f mesh, Arena scratch) {
        Normal3fArray smooth = null;
        for (long i = 0; i < normals.size(); i++) {
            if (normals.get(i).hasNaN()) {
                if (smooth == null) {
                    smooth = mesh.withSmoothNormals(scratch)
                            .attribute(Mesh3f.NORMALS)
                            .orElseThrow();
                }
                normals.set(i, smooth.get(i));
            }
        }
        return normals;
    }
}
