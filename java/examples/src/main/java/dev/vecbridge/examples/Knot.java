package dev.vecbridge.examples;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;

/** A tube along a trefoil knot: the mesh for when the user brings none. */
final class Knot {
    private static final int RINGS = 120;
    private static final int SIDES = 16;

    private Knot() {}

    static Mesh3f mesh(Arena arena) {
        Point3fArray positions = Point3fArray.allocate(arena, RINGS * SIDES);
        Vec3iArray triangles = Vec3iArray.allocate(arena, 2 * RINGS * SIDES);
        for (int ring = 0; ring < RINGS; ring++) {
            Vec3f tangent = center(ring + 1).sub(center(ring - 1));
            Vec3f spoke = tangent.cross(Vec3f.UNIT_Z).normalize().mul(0.45f);
            for (int side = 0; side < SIDES; side++) {
                Quatf turn = Quatf.fromAxisAngle(tangent, Angle.ofDegrees(360.0 * side / SIDES));
                int here = vertex(ring, side);
                int across = vertex(ring + 1, side + 1);
                positions.set(here, center(ring).add(turn.rotate(spoke)));
                triangles.set(2L * here, new Vec3i(here, vertex(ring, side + 1), across));
                triangles.set(2L * here + 1, new Vec3i(here, across, vertex(ring + 1, side)));
            }
        }
        return Mesh3f.of(positions, triangles);
    }

    private static int vertex(int ring, int side) {
        return ring % RINGS * SIDES + side % SIDES;
    }

    private static Point3f center(int ring) {
        double t = 2 * Math.PI * ring / RINGS;
        double radius = 2 + Math.cos(3 * t);
        return new Point3f(
                (float) (radius * Math.sin(2 * t)), (float) (radius * Math.cos(2 * t)), (float) Math.sin(3 * t));
    }
}
