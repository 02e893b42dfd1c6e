package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Triangle3fTest {
    private static final Triangle3f FLAT = new Triangle3f(Point3f.ORIGIN, new Point3f(4, 0, 0), new Point3f(0, 2, 0));

    @ParameterizedTest
    @EnumSource(TriangleAlgorithm.class)
    void aHitIsDescribedInFull(TriangleAlgorithm algorithm) {
        Ray3f ray = new Ray3f(new Point3f(1, 1, -6), new Vec3f(0, 0, 2)).withTime(7);
        Hit3f hit = FLAT.intersect(ray, algorithm).orElseThrow();
        assertExact(
                new Hit3f(
                        3,
                        new Point3f(1, 1, 0),
                        new Normal3f(0, 0, 1),
                        0.25f,
                        0.5f,
                        new Vec3f(4, 0, 0),
                        new Vec3f(0, 2, 0),
                        hit.error(),
                        7,
                        0),
                hit);
        assertEquals(7, hit.spawnRay(Vec3f.UNIT_X).time());
        assertTrue(FLAT.intersects(ray.withRange(3, 3), algorithm));
        assertFalse(FLAT.intersects(ray.withRange(0, Math.nextDown(3f)), algorithm));
        assertFalse(FLAT.intersects(ray.withRange(Math.nextUp(3f), 9), algorithm));
        assertFalse(FLAT.intersects(new Ray3f(ray.origin(), Vec3f.ZERO), algorithm));
        assertFalse(FLAT.intersects(new Ray3f(new Point3f(3, 1, 1), new Vec3f(0, 0, -1)), algorithm));
    }

    @Test
    void aRayThroughASharedEdgeHitsAtAnyScale() {
        for (int exponent : new int[] {0, Float.MAX_EXPONENT - 3, Float.MIN_EXPONENT + 3}) {
            float s = Math.scalb(1f, exponent);
            Point3f a = new Point3f(-s, -s, 0);
            Point3f c = new Point3f(s, s, 0);
            Ray3f down = new Ray3f(new Point3f(0, 0, s), new Vec3f(0, 0, -s));
            assertEquals(1, new Triangle3f(a, new Point3f(s, -s, 0), c).nearestT(down));
            assertEquals(
                    new Normal3f(0, 0, 1).toVector().z(),
                    new Triangle3f(a, c, new Point3f(-s, s, 0))
                            .intersect(down)
                            .orElseThrow()
                            .normal()
                            .z());
        }
    }

    @Test
    void noRayLeavesAClosedSurface() {
        FloatChance.repeat(20_000, chance -> {
            Tetrahedron3f solid = new Tetrahedron3f(chance.point(), chance.point(), chance.point(), chance.point());
            Point3f target = solid.a().lerp(solid.b(), chance.random.nextInt(4) / 3f);
            Ray3f ray = new Ray3f(solid.centroid(), target.sub(solid.centroid()));
            assertTrue(solid.volume() < 0.001 || solid.faces().stream().anyMatch(face -> face.intersects(ray)));
        });
    }

    @Test
    void bothTestsFindThePointThatWasAimedAt() {
        FloatChance.repeat(5000, chance -> {
            Triangle3f triangle = chance.triangle();
            Hit3f aim = triangle.at(chance.number(0.05, 0.45), chance.number(0.05, 0.45));
            Ray3f ray = Ray3f.between(chance.point(), aim.point()).withRange(0, 2);
            if (aim.normal().absDot(ray.direction()) * triangle.area() > 0.5) {
                for (TriangleAlgorithm algorithm : TriangleAlgorithm.values()) {
                    Hit3f hit = triangle.intersect(ray, algorithm).orElseThrow();
                    assertClose(List.of(1, aim.u(), aim.v()), List.of(hit.t(), hit.u(), hit.v()), 32 * FLOAT_ULP);
                }
            }
        });
    }

    @Test
    void weightsAndNearestPoints() {
        assertExact(new Vec3f(-0.25f, 0.75f, 0.5f), FLAT.barycentric(new Point3f(3, 1, 9)));
        assertExact(new Point3f(1, 1, 0), FLAT.closestPoint(new Point3f(1, 1, 9)));
        assertExact(new Point3f(2, 1, 0), FLAT.closestPoint(new Point3f(3, 3, 9)));
        assertEquals(5, FLAT.distance(new Point3f(-3, -4, 0)));
        assertEquals(4, FLAT.area());
        Triangle3f line = new Triangle3f(Point3f.ORIGIN, new Point3f(1, 0, 0), new Point3f(5, 0, 0));
        assertExact(new Point3f(3, 0, 0), line.closestPoint(new Point3f(3, 1, 1)));
        assertTrue(line.normal().isZero());
    }
}
