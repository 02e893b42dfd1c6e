package dev.vecbridge.mesh;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.kernel.bvh.FloatBvhKernels;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.Hit3fRef;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Ray3fRef;
import dev.vecbridge.memory.Triangle3fArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Bvh3fTest {
    private final FloatChance chance = new FloatChance();
    private final Arena auto = Arena.ofAuto();

    private Ray3fArray rays(Arena arena, int count, Supplier<Ray3f> rays) {
        return Ray3fArray.copyOf(arena, Stream.generate(rays).limit(count).toArray(Ray3f[]::new));
    }

    /** Half of the rays are aimed at corners. */
    private void checkAgainstBruteForce(List<Triangle3f> triangles, int rayCount) {
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(triangles));
        Ray3fArray rays = rays(auto, rayCount, () -> {
            Point3f from = chance.point();
            return triangles.isEmpty() || chance.random.nextBoolean()
                    ? chance.ray()
                    : new Ray3f(
                            from,
                            triangles
                                    .get(chance.random.nextInt(triangles.size()))
                                    .b()
                                    .sub(from));
        });
        Hit3fArray hits = bvh.intersect(rays, Hit3fArray.allocate(auto, rayCount));
        IntArray any = bvh.intersects(rays, IntArray.allocate(auto, rayCount));
        for (int i = 0; i < rayCount; i++) {
            Ray3f ray = rays.get(i);
            Hit3f expected = FloatScenes.bruteForce(triangles, ray);
            assertEquals(expected, hits.get(i));
            assertEquals(expected, bvh.intersect(ray).orElse(Hit3f.MISS));
            assertEquals(expected.t(), bvh.nearestT(ray));
            assertEquals(!expected.isMiss(), bvh.intersects(ray));
            assertEquals(expected.isMiss() ? 0 : 1, any.get(i));
        }
    }

    @Test
    void treesOfEverySmallSizeAndSomeLargeOnes() {
        for (int count = 0; count < 70; count++) {
            checkAgainstBruteForce(FloatScenes.strewn(chance, count, 1), 20);
        }
        checkAgainstBruteForce(FloatScenes.strewn(chance, 20_000, 0.03f), 300);
    }

    @Test
    void degenerateMeshesBuildAndTrace() {
        // So many that C gives a ray up, and Java finishes it.
        checkAgainstBruteForce(Collections.nCopies(140_000, chance.triangle()), 8);
        List<Triangle3f> tinyAndHuge = new ArrayList<>(FloatScenes.strewn(chance, 3000, 1e-4f));
        tinyAndHuge.add(chance.triangle().transform(Mat4f.scaling(Vec3f.splat(1e20f))));
        checkAgainstBruteForce(tinyAndHuge, 300);
        checkAgainstBruteForce(FloatScenes.strewn(chance, 500, 0), 100);
        // Each is twice the last, which makes the heuristic's tree as deep as can be.
        List<Triangle3f> growing = new ArrayList<>();
        for (int e = Float.MIN_EXPONENT; e < Float.MAX_EXPONENT - 3; e++) {
            Triangle3f t = FloatScenes.strewn(chance, 1, 0.1f).getFirst();
            growing.addAll(Collections.nCopies(5, t.transform(Mat4f.scaling(Vec3f.splat(Math.scalb(1f, e))))));
        }
        checkAgainstBruteForce(growing, 100);
    }

    @Test
    void theClosestPointIsThatOfTheClosestTriangle() {
        List<Triangle3f> triangles = FloatScenes.strewn(chance, 1500, 0.1f);
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(triangles));
        for (int i = 0; i < 200; i++) {
            Point3f p = chance.vector().mul(2).toPoint();
            Triangle3f expected = Collections.min(triangles, Comparator.comparingDouble(t -> t.distance(p)));
            Hit3f found = bvh.closestPoint(p).orElseThrow();
            assertEquals(expected, triangles.get(found.primitive()));
            assertEquals(expected.distance(p), found.t());
            assertClose(expected.closestPoint(p), found.point(), 4 * FLOAT_ULP);
            assertEquals(Optional.of(found), bvh.closestPoint(p, found.t()));
            assertEquals(Optional.empty(), bvh.closestPoint(p, Math.nextDown(found.t())));
        }
        assertEquals(Optional.empty(), Bvh3f.of(FloatScenes.mesh(List.of())).closestPoint(Point3f.ORIGIN));
        assertEquals(Optional.empty(), bvh.closestPoint(new Point3f(0, Float.NaN, 0)));
    }

    @Test
    void allCoresGiveWhatOneDoesInConfinedMemoryToo() {
        Mesh3f mesh = FloatScenes.mesh(FloatScenes.strewn(chance, 30_000, 0.03f));
        Bvh3f shared = Bvh3f.of(mesh);
        try (Arena arena = Arena.ofConfined()) {
            Bvh3f confined = Bvh3f.of(
                    arena,
                    Mesh3f.of(mesh.positions().copy(arena), mesh.triangles().copy(arena)));
            assertEquals(-1, shared.memory().mismatch(confined.memory()));
            FloatBinaryTree alone = new FloatBinaryTree(mesh.positions(), mesh.triangles(), new BuildTasks(1));
            assertEquals(
                    -1,
                    shared.memory()
                            .mismatch(new FloatBvhWriter(mesh.positions(), mesh.triangles(), alone).write(arena)));

            Ray3fArray rays = rays(arena, 20_000, chance::ray);
            Hit3fArray expected = Hit3fArray.allocate(arena, rays.size());
            for (int i = 0; i < rays.size(); i += 100) {
                shared.intersect(rays.slice(i, i + 100), expected.slice(i, i + 100));
            }
            for (Bvh3f bvh : List.of(shared, confined)) {
                for (Arena home : List.of(arena, auto)) {
                    Hit3fArray hits = bvh.intersect(rays.copy(home), Hit3fArray.allocate(home, rays.size()));
                    assertEquals(-1, expected.segment().mismatch(hits.segment()));
                }
            }
            MemorySegment viaJava = Hit3fArray.allocate(arena, rays.size()).segment();
            FloatBvhKernels.FAMILY
                    .java()
                    .trace(
                            false,
                            shared.memory(),
                            rays.segment(),
                            Ray3fRef.BYTES,
                            viaJava,
                            Hit3fRef.BYTES,
                            rays.size());
            assertEquals(-1, expected.segment().mismatch(viaJava));
        }
    }

    @Test
    void aSlowRayAmongManyIsFinishedInJava() {
        Triangle3f triangle = chance.triangle();
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(Collections.nCopies(140_000, triangle)));
        try (Arena arena = Arena.ofConfined()) {
            Ray3f slow = new Ray3f(Point3f.ORIGIN, triangle.centroid().toVector());
            Ray3fArray rays = Ray3fArray.allocate(arena, 5000)
                    .set(700, slow)
                    .set(701, slow)
                    .set(4999, slow);
            Hit3fArray hits = bvh.intersect(rays, Hit3fArray.allocate(arena, 5000));
            for (int i = 0; i < 5000; i++) {
                assertEquals(triangle.intersect(rays.get(i)).orElse(Hit3f.MISS), hits.get(i));
            }
        }
    }

    @Test
    void manyThreadsShareATree() {
        List<Triangle3f> triangles = FloatScenes.strewn(chance, 500, 0.2f);
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(triangles));
        rays(auto, 4000, chance::ray).stream()
                .parallel()
                .forEach(ray ->
                        assertEquals(FloatScenes.bruteForce(triangles, ray).t(), bvh.nearestT(ray)));
    }

    @Test
    void memoryGrowsWithTheMesh() {
        Sphere3f ball = new Sphere3f(Point3f.ORIGIN, 1);
        double small = Bvh3f.of(Tessellation3f.of(ball, 100, 50)).sizeBytes();
        assertEquals(10, Bvh3f.of(Tessellation3f.of(ball, 316, 158)).sizeBytes() / small, 1.5);
    }

    @Test
    void misuseIsRefusedBeforeAnythingIsWritten() {
        Mesh3f mesh = FloatScenes.mesh(FloatScenes.strewn(chance, 9, 1));
        Bvh3f bvh = Bvh3f.of(mesh);
        Ray3fArray rays = rays(auto, 4, chance::ray);
        Hit3fArray hits = Hit3fArray.allocate(auto, 4);
        assertRefused("needs 4", () -> bvh.intersect(rays, hits.slice(0, 3)));
        assertRefused("read-only", () -> bvh.intersect(rays, hits.asReadOnly()));
        assertRefused("overlaps", () -> bvh.intersect(Ray3fArray.wrap(hits.segment(), 0, Hit3fRef.BYTES, 4), hits));
        assertRefused("overlaps", () -> bvh.intersects(rays, IntArray.wrap(rays.segment())));
        Bvh3f closed;
        try (Arena arena = Arena.ofConfined()) {
            closed = Bvh3f.of(arena, mesh);
            var elsewhere =
                    CompletableFuture.runAsync(() -> closed.intersect(rays, hits), task -> new Thread(task).start());
            assertInstanceOf(
                    WrongThreadException.class,
                    assertThrows(CompletionException.class, elsewhere::join).getCause());
        }
        assertThrows(IllegalStateException.class, () -> closed.intersect(rays, hits));
        assertThrows(IllegalStateException.class, () -> closed.closestPoint(Point3f.ORIGIN));
        assertEquals(-1, hits.segment().mismatch(Hit3fArray.allocate(auto, 4).segment()));
        mesh.positions().set(7, new Point3f(0, Float.NaN, 0));
        assertRefused("triangle 2", () -> Bvh3f.of(mesh));
        mesh.triangles().set(0, new Vec3i(0, 1, 99));
        assertThrows(IndexOutOfBoundsException.class, () -> Bvh3f.of(mesh));
    }

    @Test
    void raysAndTheirHitsMayBeInterleaved() {
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(FloatScenes.strewn(chance, 99, 1)));
        long stride = Ray3fRef.BYTES + Hit3fRef.BYTES;
        MemorySegment both = auto.allocate(20 * stride);
        Ray3fArray rays = rays(auto, 20, chance::ray).copy(Ray3fArray.wrap(both, 0, stride, 20));
        Hit3fArray hits = bvh.intersect(rays, Hit3fArray.wrap(both, Ray3fRef.BYTES, stride, 20));
        assertEquals(
                rays.stream().map(bvh::nearestT).toList(),
                hits.stream().map(Hit3f::t).toList());
    }

    @Test
    void batchesOfTrianglesGiveEachPairsT() {
        Triangle3fArray triangles = Triangle3fArray.copyOf(
                auto, Stream.generate(chance::triangle).limit(30).toArray(Triangle3f[]::new));
        Ray3fArray rays = rays(auto, 30, chance::ray);
        FloatArray table = Intersections3f.allPairs(rays.slice(0, 20), triangles, FloatArray.allocate(auto, 600));
        FloatArray pairs = Intersections3f.pairwise(rays, triangles, FloatArray.allocate(auto, 30));
        for (int i = 0; i < 600; i++) {
            assertEquals(triangles.get(i % 30).nearestT(rays.get(i / 30)), table.get(i));
            assertEquals(triangles.get(i % 30).nearestT(rays.get(i % 30)), pairs.get(i % 30));
        }
        assertRefused("needs 900", () -> Intersections3f.allPairs(rays, triangles, table));
        assertRefused("29 and 30", () -> Intersections3f.pairwise(rays.slice(0, 29), triangles, pairs));
        assertRefused(
                "overlaps", () -> Intersections3f.pairwise(rays, triangles, FloatArray.wrap(triangles.segment())));
    }

    @Test
    void aLargeBuildAsksItsArenaOnceAndReportsItsRefusal() {
        Mesh3f mesh = FloatScenes.mesh(FloatScenes.strewn(chance, 10_000, 0.03f));
        List<Long> requests = new ArrayList<>();
        Arena confined = Arena.ofConfined();
        try (Arena counting = new Arena() {
            @Override
            public MemorySegment allocate(long bytes, long alignment) {
                requests.add(bytes);
                return confined.allocate(bytes, alignment);
            }

            @Override
            public MemorySegment.Scope scope() {
                return confined.scope();
            }

            @Override
            public void close() {
                confined.close();
            }
        }) {
            assertEquals(List.of(Bvh3f.of(counting, mesh).sizeBytes()), requests);
        }
        assertThrows(IllegalStateException.class, () -> Bvh3f.of(confined, mesh));
    }

    @Test
    void interleavedArraysMayDifferInStride() {
        Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(FloatScenes.strewn(chance, 99, 1)));
        long stride = Ray3fRef.BYTES + Hit3fRef.BYTES;
        MemorySegment both = auto.allocate(41 * stride);
        Ray3fArray rays = rays(auto, 20, chance::ray).copy(Ray3fArray.wrap(both, 0, stride, 20));
        Hit3fArray hits = bvh.intersect(rays, Hit3fArray.wrap(both, Ray3fRef.BYTES, 2 * stride, 20));
        assertEquals(
                rays.stream().map(bvh::nearestT).toList(),
                hits.stream().map(Hit3f::t).toList());
        // The first hit lies between two rays, and the second reaches into one.
        assertRefused("overlaps", () -> bvh.intersect(rays, Hit3fArray.wrap(both, Ray3fRef.BYTES, 2 * stride + 1, 20)));
    }
}
