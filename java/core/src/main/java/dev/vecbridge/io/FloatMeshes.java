package dev.vecbridge.io;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;

/** Turns what a reader has found into a mesh of {@code float} positions. */
final class FloatMeshes {
    private FloatMeshes() {}

    static Mesh3f of(Polygons polygons) throws FileFormatException {
        Arena arena = Arena.ofAuto();
        Point3fArray positions = Point3fArray.allocate(arena, polygons.vertexCount());
        for (int i = 0; i < polygons.vertexCount(); i++) {
            positions.set(i, new Point3f((float) polygons.coordinate(i, 0), (float) polygons.coordinate(i, 1), (float)
                    polygons.coordinate(i, 2)));
        }
        return Mesh3f.of(positions, polygons.triangulate(arena));
    }
}
