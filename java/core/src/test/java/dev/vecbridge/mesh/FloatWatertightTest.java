package dev.vecbridge.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.kernel.Targets;
import dev.vecbridge.kernel.bvh.FloatBvhKernels;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.Hit3fRef;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Ray3fRef;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** No ray from inside a closed mesh gets out, on any backend. */
class FloatWatertightTest {
    @Test
    void spot() throws IOException {
        String data = System.getProperty("vecbridge.testdata", "");
        Assumptions.assumeFalse(data.isEmpty(), "-Dvecbridge.testdata is not set");
        check(MeshFiles.readFloat(Path.of(data, "meshes", "spot.obj")), new Point3f(0, 0, 0.2f), 1_000_000);
    }

    @Test
    void aSphereFarFromTheOrigin() {
        Point3f center = new Point3f(1000, -2000, 0.1f);
        check(Tessellation3f.of(new Sphere3f(center, 1), 48, 24), center.add(new Vec3f(0.5f, 0, 0)), 30_000);
    }

    private static void check(Mesh3f mesh, Point3f inside, int count) {
        List<Triangle3f> triangles = FloatScenes.triangles(mesh);
        FloatChance chance = new FloatChance();
        try (Arena arena = Arena.ofConfined()) {
            Ray3fArray rays = Ray3fArray.allocate(arena, count);
            int aimed = 0;
            for (Triangle3f t : triangles) {
                for (Point3f target : List.of(
                        t.a(), t.b(), t.c(), t.a().midpoint(t.b()), t.b().midpoint(t.c()), t.c().midpoint(t.a()))) {
                    rays.set(aimed++, new Ray3f(inside, target.sub(inside)));
                }
            }
            for (int i = aimed; i < count; i++) {
                rays.set(i, new Ray3f(inside, Sampling3f.sphere(chance.random)));
            }
            Bvh3f bvh = Bvh3f.of(mesh);
            Hit3fArray hits = bvh.intersect(rays, Hit3fArray.allocate(arena, count));
            assertEquals(0, hits.stream().filter(Hit3f::isMiss).count());
            for (int i = 0; i < count; i += i < aimed ? 19 : 2000) {
                assertEquals(FloatScenes.bruteForce(triangles, rays.get(i)), hits.get(i));
            }
            MemorySegment again = Hit3fArray.allocate(arena, count).segment();
            for (Target target : Targets.all()) {
                FloatBvhKernels.FAMILY
                        .on(target)
                        .trace(
                                false,
                                bvh.memory(),
                                rays.segment(),
                                Ray3fRef.BYTES,
                                again.fill((byte) 0),
                                Hit3fRef.BYTES,
                                count);
                assertEquals(-1, hits.segment().mismatch(again), target::toString);
            }
        }
    }
}
