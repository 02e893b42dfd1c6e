package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Shapes and points at which plain arithmetic fails, with answers that can be worked out on paper. */
class FloatHardShapesTest {
    private static final float INFINITY = Float.POSITIVE_INFINITY;
    private static final Tetrahedron3f UNIT =
            new Tetrahedron3f(Point3f.ORIGIN, new Point3f(1, 0, 0), new Point3f(0, 1, 0), new Point3f(0, 0, 1));

    /** Its square overflows. */
    private static final float HUGE = Math.scalb(1f, Float.MAX_EXPONENT * 2 / 3);

    @Test
    void aSliverIsNearestAtItsEnd() {
        Triangle3f sliver =
                new Triangle3f(Point3f.ORIGIN, new Point3f(0.1f, 0.1f, 0.5f), new Point3f(0.3f, 0.3f, 1.5f));
        Point3f p = new Point3f(0.5f, 0.5f, 2.5f);
        assertEquals(1.03923, sliver.distance(p), 1e-5);
        assertEquals(sliver.c(), sliver.closestPoint(p));
    }

    @Test
    void aFlatSolidHoldsOnlyItsOwnPointsAndIsHitInItsPlane() {
        Tetrahedron3f flat = new Tetrahedron3f(
                new Point3f(0.1f, 0.1f, 0.1f),
                new Point3f(0.5f, 0.9f, 0.5f),
                new Point3f(0.8f, 0.2f, 0.8f),
                new Point3f(0.3f, 0.1f, 0.3f));
        Point3f p = new Point3f(2, 1, 2);
        assertFalse(flat.contains(p));
        assertEquals(1.87617, flat.distance(p), 1e-5);
        assertTrue(flat.contains(new Point3f(0.5f, 0.5f, 0.5f)));
        assertEquals(1.3, flat.nearestT(new Ray3f(new Point3f(-1, 0.5f, -1), new Vec3f(1, 0, 1))), 4 * FLOAT_ULP);
        assertFalse(flat.intersects(new Ray3f(new Point3f(-1, 1, -1), new Vec3f(1, 0, 1))));
    }

    @Test
    void aFarPointKeepsItsPlaceOverAFace() {
        for (float depth : new float[] {2000, 1e16f, Float.MAX_VALUE}) {
            assertExact(new Point3f(0.25f, 0.25f, 0), UNIT.closestPoint(new Point3f(0.25f, 0.25f, -depth)));
            Point3f out = new Point3f(depth, depth, depth);
            assertFalse(UNIT.contains(out));
            assertEquals(0, UNIT.closestPoint(out).distance(Vec3f.splat(1f / 3).toPoint()), FLOAT_ULP);
        }
    }

    @Test
    void aLargeShapeHasFineDetailNearTheOrigin() {
        Point3f above = new Point3f(0, 0.2f, 0);
        Sphere3f earth = new Sphere3f(new Point3f(0, -6371000, 0), 6371000);
        assertEquals(-0.07848, earth.closestPoint(new Point3f(1000, 5, 0)).y(), 1e-5);
        for (float size : new float[] {6371000, 1e17f, HUGE}) {
            Point3f center = new Point3f(0, -size, 0);
            Sphere3f sphere = new Sphere3f(center, size);
            OrientedBox3f box = new OrientedBox3f(center, new Quatf(0, 3, 0, 4), Vec3f.splat(size));
            assertFalse(sphere.contains(above) || box.contains(above));
            assertFalse(new Circle2f(new Point2f(0, -size), size).overlaps(new Circle2f(new Point2f(0, 0.2f), 0.1f)));
            Ray3f down = new Ray3f(above, new Vec3f(0, -1, 0));
            assertEquals(0.2f, sphere.nearestT(down), FLOAT_ULP);
            assertEquals(0.2f, box.nearestT(down), FLOAT_ULP);
            assertFalse(sphere.intersects(new Ray3f(above, Vec3f.UNIT_X)));
            for (Convex3f ground : List.of(sphere, box)) {
                assertEquals(0.2f, ground.distance(above), FLOAT_ULP);
                assertFalse(ground.overlaps(new Sphere3f(above, 0.19f)));
                assertTrue(ground.overlaps(new Sphere3f(above, 0.2f)));
            }
            Plane3f slope = new Plane3f(new Normal3f(1, 1, 0), size);
            assertEquals(0.2f, slope.signedDistance(new Point3f(0.2f, -size, 0)));
        }
    }

    @Test
    void measuresHaveNoRangeOfTheirOwn() {
        Tetrahedron3f needle = new Tetrahedron3f(UNIT.a(), new Point3f(HUGE, 0, 0), UNIT.c(), UNIT.d());
        assertEquals(HUGE / 6, needle.volume());
        assertEquals(0, Bounds3f.of(Point3f.ORIGIN, new Point3f(HUGE, HUGE, 0)).volume());
        assertEquals(0, Bounds3f.of(Point3f.ORIGIN, new Point3f(INFINITY, 1, 0)).volume());
        assertEquals(
                HUGE,
                Bounds3f.of(Point3f.ORIGIN, new Point3f(HUGE, HUGE, 1 / HUGE)).volume());
        assertEquals(
                1 / HUGE,
                Bounds3f.of(Point3f.ORIGIN, new Point3f(1 / HUGE, 1 / HUGE, HUGE))
                        .volume());
        assertEquals(
                2 * Math.PI, Cylinder3f.of(Mat4f.IDENTITY, 1 / HUGE, 0, HUGE).area(), 64 * FLOAT_ULP);
        assertEquals(
                2 * Math.PI, Cylinder3f.of(Mat4f.IDENTITY, HUGE, 0, 1 / HUGE).area(), 64 * FLOAT_ULP);
        assertEquals(
                0.5,
                Disk3f.of(Mat4f.IDENTITY, HUGE)
                                .withSweep(Angle.ofRadians(1 / HUGE))
                                .area()
                        / HUGE,
                4 * FLOAT_ULP);
        assertEquals(
                Math.PI * Math.PI, Spheroid3f.of(Mat4f.IDENTITY, 1 / HUGE, HUGE).area(), 1e-5);
    }

    @Test
    void aShapeMayBeWiderThanTheLargestNumber() {
        float most = Float.MAX_VALUE;
        Point3f left = new Point3f(-most, 0, 0);
        Point3f right = new Point3f(most, 0, 0);
        Triangle3f wide = new Triangle3f(left, right, new Point3f(0, 0.75f, 0));
        assertEquals(0.75f * most, wide.area(), most * FLOAT_ULP);
        assertExact(new Point3f(0, 0.25f, 0), wide.centroid());
        assertExact(new Normal3f(0, 0, 1), wide.normal());
        assertExact(new Point3f(3, 0.5f, 0), wide.closestPoint(new Point3f(3, 0.5f, 2)));
        assertEquals(2, new Segment3f(left, right).distance(new Point3f(3, 0, 2)));
        assertEquals(
                most / 2,
                Bounds2f.of(new Point2f(-most, 0), new Point2f(most, 0.25f)).area());
        assertEquals(
                1,
                Bounds2f.of(new Point2f(-most, -most), new Point2f(most / 2, most))
                        .longestAxis());
        assertEquals(most, new Sphere3f(left, most).distance(right), most * FLOAT_ULP);
        assertExact(Point3f.ORIGIN, new Sphere3f(left, most).closestPoint(right));
        assertExact(new Plane3f(new Normal3f(0, 1, 0), 1), new Plane3f(new Normal3f(0, most, 0), most).normalize());
    }

    @Test
    void aPlacedBoxKeepsItsSizeFarOut() {
        float far = 1 / Math.ulp(1f);
        Bounds3f box = Bounds3f.of(new Point3f(far, 0, 0), new Point3f(far + 1, 1, 1));
        assertEquals(1, OrientedBox3f.of(box, Trs3f.IDENTITY).volume());
    }

    @Test
    void whatIsNotFiniteGivesNoAnswer() {
        Point3f none = new Point3f(0, Float.NaN, 0);
        Point3f inside = new Point3f(0.1f, 0.1f, 0.1f);
        OrientedBox3f box = new OrientedBox3f(inside, new Quatf(1, 2, 3, 4), Vec3f.ONE);
        List<Convex3f> sound = List.of(
                UNIT,
                UNIT.faces().getFirst(),
                UNIT.bounds(),
                box,
                new Segment3f(inside, UNIT.b()),
                new Sphere3f(inside, 1));
        List<Convex3f> broken = List.of(
                new Tetrahedron3f(inside, UNIT.b(), UNIT.c(), none),
                new Triangle3f(inside, UNIT.b(), none),
                new Bounds3f(none, inside),
                new OrientedBox3f(inside, Quatf.IDENTITY, none.toVector()),
                new OrientedBox3f(none, Quatf.IDENTITY, Vec3f.ONE),
                new Segment3f(inside, none),
                new Sphere3f(inside, Float.NaN));
        for (Convex3f set : sound) {
            assertTrue(set.closestPoint(none).hasNaN() && Float.isNaN(set.distance(none)), set::toString);
            assertEquals(INFINITY, set.distance(new Point3f(0, -INFINITY, 0)), set::toString);
            assertTrue(set.overlaps(UNIT.bounds().expand(INFINITY)), set::toString);
            assertTrue(set.overlaps(new Sphere3f(inside, INFINITY)), set::toString);
            for (Convex3f other : broken) {
                assertFalse(set.overlaps(other) || other.overlaps(set), () -> set + " " + other);
            }
        }
        broken.forEach(set -> assertEquals(Float.NaN, set.distance(new Point3f(5, 5, 5)), set::toString));
        assertRefused("finite", () -> Orientation.sign(UNIT.a(), UNIT.b(), UNIT.c(), none));
        assertRefused("finite", () -> Orientation.sign(Point2f.ORIGIN, new Point2f(INFINITY, 0), new Point2f(1, 1)));
    }
}
