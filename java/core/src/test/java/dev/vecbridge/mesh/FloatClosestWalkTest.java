package dev.vecbridge.mesh;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.FloatAwkward;
import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.geometry.Tetrahedron3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Distances3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FloatClosestWalkTest {
    private static Hit3f closest(List<Triangle3f> triangles, Point3f p) {
        return Bvh3f.of(FloatScenes.mesh(triangles)).closestPoint(p).orElseThrow();
    }

    @Test
    void aLargeTriangleGivesItsOwnPoint() {
        for (float size : new float[] {1e4f, 1e15f}) {
            Triangle3f ground =
                    new Triangle3f(new Point3f(-size, 0, -size), new Point3f(size, 0, -size), new Point3f(0, 0, size));
            assertExact(
                    new Point3f(0.3f, 0, 0.7f),
                    closest(List.of(ground), new Point3f(0.3f, 1, 0.7f)).point());
        }
    }

    @Test
    void aSliverIsNearestAtItsEnd() {
        Triangle3f sliver =
                new Triangle3f(Point3f.ORIGIN, new Point3f(0.1f, 0.1f, 0.5f), new Point3f(0.3f, 0.3f, 1.5f));
        Hit3f hit = closest(List.of(sliver), new Point3f(0.5f, 0.5f, 2.5f));
        assertEquals(1.03923, hit.t(), 1e-5);
        assertEquals(List.of(sliver.c(), Vec3f.UNIT_Z), List.of(hit.point(), hit.barycentric()));
    }

    @Test
    void distancesThatRoundAlikeAreNoTie() {
        List<Triangle3f> faces = new Tetrahedron3f(
                        Point3f.ORIGIN, new Point3f(1, 0, 0), new Point3f(0, 1, 0), new Point3f(0, 0, 1))
                .faces();
        for (float depth : new float[] {2000, 1e16f}) {
            assertExact(
                    new Point3f(0.25f, 0.25f, 0),
                    closest(faces, new Point3f(0.25f, 0.25f, -depth)).point());
        }
        assertEquals(0, closest(faces, new Point3f(5, -1, -1)).primitive());
        assertEquals(1, closest(faces, new Point3f(-1, -1, 0.5f)).primitive());
    }

    @Test
    void fromVeryFarTheNearestIsTheCornerThatReachesFurthest() {
        Mesh3f ball = Tessellation3f.of(new Sphere3f(new Point3f(1, 2, 3), 1), 40, 20);
        Bvh3f bvh = Bvh3f.of(ball);
        FloatChance.repeat(30, chance -> {
            Vec3f way = chance.vector().mul(0x1p60f);
            Point3f expected = ball.positions().stream()
                    .max(Comparator.comparingDouble(p -> p.toVector().toDouble().dot(way.toDouble())))
                    .orElseThrow();
            assertEquals(expected, bvh.closestPoint(way.toPoint()).orElseThrow().point());
        });
    }

    @Test
    void fromAnyDistanceTheTreeGivesTheTrulyNearest() {
        FloatChance.repeat(4, chance -> {
            List<Triangle3f> triangles = FloatScenes.strewn(chance, 100, 0.3f);
            Bvh3f bvh = Bvh3f.of(FloatScenes.mesh(triangles));
            for (int exponent = 8; exponent < 100; exponent += 7) {
                Point3f p = chance.vector().mul(Math.scalb(1f, exponent)).toPoint();
                Triangle3f expected = triangles.stream()
                        .min((one, other) -> Distances3f.compare(one, other, p))
                        .orElseThrow();
                Hit3f hit = bvh.closestPoint(p).orElseThrow();
                assertEquals(expected, triangles.get(hit.primitive()));
                assertEquals(hit, bvh.closestPoint(p, hit.t()).orElseThrow());
            }
        });
    }

    @Test
    void awkwardTrianglesGiveTheTrulyNearest() {
        FloatAwkward.repeat(100, any -> {
            List<Triangle3f> triangles =
                    Stream.generate(any::triangle).limit(20).toList();
            Point3f p = any.point();
            Hit3f hit = closest(triangles, p);
            Triangle3f found = triangles.get(hit.primitive());
            assertEquals(triangles.get(any.nearest(triangles, p)), found, () -> triangles + " " + p);
            assertEquals(List.of(found.closestPoint(p), found.distance(p)), List.of(hit.point(), hit.t()));
            float size = found.bounds().union(Point3f.ORIGIN).diagonal().length();
            assertClose(hit.point(), found.at(hit.u(), hit.v()).point(), Math.max(4 * FLOAT_ULP, 0x1p-42) * size);
        });
    }
}
