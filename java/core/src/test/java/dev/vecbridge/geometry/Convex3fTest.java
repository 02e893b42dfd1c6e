package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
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
import dev.vecbridge.math.Vec4f;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class Convex3fTest {
    private static Convex3f any(FloatChance chance, Supplier<Point3f> points) {
        return switch (chance.random.nextInt(6)) {
            case 0 -> Bounds3f.of(points.get(), points.get());
            case 1 ->
                new OrientedBox3f(
                        points.get(), chance.rotation(), chance.vector().abs().mul(0.5f));
            case 2 -> new Segment3f(points.get(), points.get());
            case 3 -> new Sphere3f(points.get(), chance.number(0, 1.5));
            case 4 -> new Triangle3f(points.get(), points.get(), points.get());
            default -> new Tetrahedron3f(points.get(), points.get(), points.get(), points.get());
        };
    }

    /** A point is nearest if and only if no other point of the set lies beyond the plane through it. */
    @Test
    void noPointOfASetIsNearerThanItsClosest() {
        FloatChance.repeat(4000, chance -> {
            Convex3f set = any(chance, chance.random.nextBoolean() ? chance::point : chance::gridPoint);
            Point3f p = chance.point();
            Point3f closest = set.closestPoint(p);
            assertClose(closest.distance(p), set.distance(p), 16 * FLOAT_ULP);
            assertTrue(set.bounds().distance(closest) <= 16 * FLOAT_ULP);
            for (int i = 0; i < 5; i++) {
                Point3f other = set.closestPoint(chance.vector().mul(3).toPoint());
                assertTrue(p.sub(closest).dot(other.sub(closest)) <= 128 * FLOAT_ULP, () -> set + " " + p);
            }
        });
    }

    /** Going to and fro between closest points finds a common point, or else a plane between the sets. */
    @Test
    void overlapAgreesWithAlternatingProjections() {
        int[] verdicts = new int[2];
        FloatChance.repeat(2500, chance -> {
            boolean flat = chance.random.nextInt(3) == 0;
            Supplier<Point3f> points = () -> flat ? chance.gridPoint().withZ(0) : chance.point();
            Convex3f a = any(chance, points);
            Convex3f b = any(chance, points);
            Point3f p = Point3f.ORIGIN;
            float gap = 0;
            float before = 0;
            for (int i = 0; i < 60; i++) {
                p = a.closestPoint(b.closestPoint(p));
                before = gap;
                gap = b.distance(p);
            }
            assertEquals(a.overlaps(b), b.overlaps(a));
            if (gap < 1e-6 || (gap > 0.01 && before - gap < 1e-6)) {
                assertEquals(gap < 1e-6, a.overlaps(b), () -> a + " " + b);
                verdicts[gap < 1e-6 ? 1 : 0]++;
            }
        });
        assertTrue(verdicts[0] > 500 && verdicts[1] > 500, Arrays.toString(verdicts));
    }

    @Test
    void emptyInfiniteAndNanSets() {
        Triangle3f triangle = new FloatChance().triangle();
        assertFalse(Bounds3f.EMPTY.overlaps(triangle) || triangle.overlaps(new Sphere3f(triangle.a(), -1)));
        assertFalse(Bounds3f.EMPTY.overlaps(new Sphere3f(Point3f.ORIGIN, Float.POSITIVE_INFINITY)));
        assertTrue(triangle.bounds().expand(Float.POSITIVE_INFINITY).overlaps(triangle));
        assertFalse(triangle.overlaps(new Segment3f(triangle.a(), new Point3f(Float.NaN, 0, 0))));
        Bounds3f all = triangle.bounds().expand(Float.POSITIVE_INFINITY);
        assertTrue(new Plane3f(new Normal3f(0, 0, 1), 5).overlaps(all));
    }

    @Test
    void segmentsMeetAtTheirShortestConnection() {
        FloatChance.repeat(5000, chance -> {
            Supplier<Point3f> points = chance.random.nextBoolean() ? chance::point : chance::gridPoint;
            Segment3f a = new Segment3f(points.get(), points.get());
            Segment3f b = new Segment3f(points.get(), points.get());
            Segment3f shortest = a.shortestTo(b);
            assertClose(
                    List.of(shortest.a(), shortest.b()),
                    List.of(a.closestPoint(shortest.b()), b.closestPoint(shortest.a())),
                    32 * FLOAT_ULP);
        });
        Segment2f diagonal = new Segment2f(Point2f.ORIGIN, new Point2f(4, 4));
        assertExact(
                new Point2f(1, 1),
                diagonal.intersection(new Segment2f(new Point2f(0, 2), new Point2f(2, 0)))
                        .orElseThrow());
        assertTrue(diagonal.overlaps(new Segment2f(new Point2f(4, 4), new Point2f(5, 5))));
        assertEquals(Optional.empty(), diagonal.intersection(new Segment2f(new Point2f(1, 0), new Point2f(4, 3))));
    }

    @Test
    void aTetrahedronInEitherOrder() {
        Point3f x = new Point3f(2, 0, 0);
        Point3f y = new Point3f(0, 4, 0);
        Point3f z = new Point3f(0, 0, 6);
        assertEquals(8, new Tetrahedron3f(Point3f.ORIGIN, x, y, z).signedVolume());
        assertExact(
                new Vec4f(-0.125f, 0.5f, 0.125f, 0.5f),
                new Tetrahedron3f(Point3f.ORIGIN, x, y, z).barycentric(new Point3f(1, 0.5f, 3)));
        for (Tetrahedron3f solid :
                List.of(new Tetrahedron3f(Point3f.ORIGIN, x, y, z), new Tetrahedron3f(x, Point3f.ORIGIN, y, z))) {
            assertEquals(8, solid.volume());
            assertTrue(solid.contains(x) && solid.contains(solid.centroid()) && !solid.contains(new Point3f(1, 1, 2)));
            solid.faces().forEach(face -> assertTrue(face.normal().dot(face.a().sub(solid.centroid())) > 0));
            assertEquals(3, solid.nearestT(new Ray3f(new Point3f(-3, 1, 1), Vec3f.UNIT_X)));
            assertEquals(0, solid.nearestT(new Ray3f(solid.centroid(), Vec3f.UNIT_X)));
        }
    }

    @Test
    void anOrientedBoxIsItsPlacedBox() {
        Trs3f placement = new Trs3f(
                new Vec3f(10, 0, 0), Quatf.fromAxisAngle(Vec3f.UNIT_Z, Angle.QUARTER_TURN), new Vec3f(2, -1, 1));
        OrientedBox3f box = OrientedBox3f.of(new Bounds3f(Point3f.ORIGIN, new Point3f(1, 3, 5)), placement);
        assertClose(new Bounds3f(new Point3f(10, 0, 0), new Point3f(13, 2, 5)), box.bounds(), 16 * FLOAT_ULP);
        assertEquals(30, box.volume());
        assertTrue(box.contains(new Point3f(12.5f, 1, 1)) && !box.contains(new Point3f(11, 2.5f, 1)));
        assertClose(10, box.nearestT(new Ray3f(new Point3f(0, 1, 1), Vec3f.UNIT_X)), 16 * FLOAT_ULP);
        assertRefused("negative", () -> new OrientedBox3f(Point3f.ORIGIN, Quatf.IDENTITY, new Vec3f(1, -1, 1)));
    }

    @Test
    void planes() {
        Plane3f floor = Plane3f.of(new Point3f(0, 0, 2), new Point3f(5, 0, 2), new Point3f(0, 3, 2));
        Plane3f wall = new Plane3f(new Normal3f(2, 0, 0), -6);
        assertExact(new Plane3f(new Normal3f(0, 0, 1), -2), floor);
        assertEquals(4, wall.distance(new Point3f(-1, 5, 5)));
        assertExact(new Point3f(3, 5, 5), wall.closestPoint(new Point3f(-1, 5, 5)));
        assertEquals(1.5f, wall.nearestT(new Ray3f(Point3f.ORIGIN, new Vec3f(2, 1, 1))));
        assertFalse(wall.intersects(new Ray3f(new Point3f(3, 0, 0), Vec3f.UNIT_Y)));
        assertExact(
                new Ray3f(new Point3f(3, 0, 2), Vec3f.UNIT_Y).origin(),
                floor.intersection(wall).orElseThrow().origin());
        assertEquals(Optional.empty(), floor.intersection(floor.negate()));
        assertExact(
                new Point3f(3, 7, 2),
                floor.intersection(wall, Plane3f.of(new Point3f(0, 7, 0), new Normal3f(0, 9, 0)))
                        .orElseThrow());
        assertTrue(wall.overlaps(new Sphere3f(Point3f.ORIGIN, 3)) && !wall.overlaps(new Sphere3f(Point3f.ORIGIN, 2)));
        assertTrue(floor.overlaps(Bounds3f.of(Point3f.ORIGIN, new Point3f(1, 1, 2))));
        assertFalse(floor.overlaps(new Segment3f(new Point3f(0, 0, 3), new Point3f(1, 1, 4)))
                || floor.overlaps(Bounds3f.EMPTY));
        assertRefused("one line", () -> Plane3f.of(Point3f.ORIGIN, new Point3f(1, 1, 1), new Point3f(2, 2, 2)));
        FloatChance.repeat(100, chance -> {
            Mat4f m = chance.placement();
            assertClose(
                    0,
                    wall.transform(m).signedDistance(m.transform(chance.point().withX(3))),
                    32 * FLOAT_ULP);
            assertTrue(
                    wall.transform(m).signedDistance(m.transform(chance.point().withX(4))) > 0);
        });
    }
}
