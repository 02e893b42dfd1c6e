package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;

/** Converts between what the readers and writers work on and a mesh of {@code float} positions. */
public final class FloatMeshes {
    static final Precision PRECISION = Precision.FLOAT;

    private FloatMeshes() {}

    /** Builds the mesh of what was read. */
    public static Mesh3f of(Polygons polygons) throws FileFormatException {
        Arena arena = Arena.ofAuto();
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
            mesh = mesh.with(Mesh3f.NORMALS, completed(normals, mesh));
        }
        if (seams.has(polygons.textureCoordinates)) {
            Vec2fArray uv = seams.fill(Vec2fArray.allocate(arena, count), polygons.textureCoordinates, PRECISION, 0);
            mesh = mesh.with(Mesh3f.TEXTURE_COORDINATES, uv);
        }
        if (seams.has(polygons.colors)) {
            mesh = mesh.with(
                    Mesh3f.COLORS, seams.fill(RgbafArray.allocate(arena, count), polygons.colors, PRECISION, 1));
        }
        return mesh;
    }

    /** Returns the arrays to write. */
    public static MeshArrays arrays(Mesh3f mesh) {
        return new MeshArrays(
                PRECISION,
                mesh.positions(),
                mesh.triangles(),
                mesh.attribute(Mesh3f.NORMALS).orElse(null),
                mesh.attribute(Mesh3f.TEXTURE_COORDINATES).orElse(null),
                mesh.attribute(Mesh3f.COLORS).orElse(null));
    }

    /** Puts smooth normals where the file has none. */
    private static Normal3fArray completed(Normal3fArray normals, Mesh3f mesh) {
        Normal3fArray smooth = null;
        for (long i = 0; i < normals.size(); i++) {
            if (normals.get(i).hasNaN()) {
                if (smooth == null) {
                    smooth = mesh.withSmoothNormals().attribute(Mesh3f.NORMALS).orElseThrow();
                }
                normals.set(i, smooth.get(i));
            }
        }
        return normals;
    }
}
