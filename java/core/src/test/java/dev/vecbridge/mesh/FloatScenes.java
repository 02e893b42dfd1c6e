package dev.vecbridge.mesh;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.ShearedRay3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.Stream;

/** Meshes to trace, and the answers that testing every triangle gives. */
public final class FloatScenes {
    private FloatScenes() {}

    public static Mesh3f mesh(List<Triangle3f> triangles) {
        Point3fArray positions = Point3fArray.allocate(Arena.ofAuto(), 3L * triangles.size());
        Vec3iArray indices = Vec3iArray.allocate(Arena.ofAuto(), triangles.size());
        for (int i = 0; i < triangles.size(); i++) {
            Vec3i corners = new Vec3i(0, 1, 2).add(3 * i);
            Triangle3f t = triangles.get(i);
            positions.set(corners.x(), t.a()).set(corners.y(), t.b()).set(corners.z(), t.c());
            indices.set(i, corners);
        }
        return Mesh3f.of(positions, indices);
    }

    public static List<Triangle3f> triangles(Mesh3f mesh) {
        return Intersections3f.triangles(mesh, Triangle3fArray.allocate(Arena.ofAuto(), mesh.triangleCount())).stream()
                .toList();
    }

    /** Triangles of a size, strewn over the cube that {@link FloatChance} takes points from. */
    public static List<Triangle3f> strewn(FloatChance chance, int count, float size) {
        return Stream.generate(chance::point)
                .limit(count)
                .map(p -> new Triangle3f(
                        p,
                        p.add(chance.vector().mul(size)),
                        p.add(chance.vector().mul(size))))
                .toList();
    }

    public static Hit3f bruteForce(List<Triangle3f> triangles, Ray3f ray) {
        ShearedRay3f sheared = new ShearedRay3f(ray);
        Hit3f best = Hit3f.MISS;
        for (int i = 0; i < triangles.size(); i++) {
            Triangle3f triangle = triangles.get(i);
            float t = sheared.meet(triangle.a(), triangle.b(), triangle.c());
            if (t < best.t()) {
                best = Triangles3f.hit(triangle.a(), triangle.b(), triangle.c(), t, sheared.u, sheared.v, ray, i);
            }
        }
        return best;
    }

    /** Returns a tree as its kernels take it. */
    public static MemorySegment memory(Bvh3f bvh) {
        return bvh.memory();
    }
}
