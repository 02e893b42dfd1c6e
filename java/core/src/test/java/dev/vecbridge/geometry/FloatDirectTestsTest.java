package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.internal.ShearedRay3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Holds the short ways of the common shapes to the general ones: surfaces, hulls and corners. */
class FloatDirectTestsTest {
    private static final float INFINITY = Float.POSITIVE_INFINITY;

    /** Powers of two at which squares overflow and underflow. */
    private static final int[] SCALES = {0, Float.MAX_EXPONENT - 8, Float.MIN_EXPONENT + 30};

    @Test
    void aSphereIsHitWhereItsSpheroidIs() {
        FloatChance.repeat(3000, chance -> {
            Sphere3f sphere = new Sphere3f(chance.point(), chance.number(0.5, 3));
            Spheroid3f general = sphere.transform(Mat4f.IDENTITY);
            Ray3f ray = chance.ray().withRange(chance.number(-1, 1), chance.number(1, 5));
            assertEquals(general.intersects(ray), sphere.intersects(ray));
            general.intersect(ray).ifPresent(expected -> {
                Hit3f hit = sphere.intersect(ray).orElseThrow();
                assertEquals(hit.t(), sphere.nearestT(ray));
                assertClose(expected, hit, 2048 * FLOAT_ULP);
                assertFalse(sphere.intersects(hit.spawnRay(hit.normal().toVector())));
                assertTrue(sphere.nearestT(hit.spawnRay(hit.normal().negate().toVector())) > sphere.radius());
            });
        });
    }

    @Test
    void spheresOfAnySizeMeetRaysOfAnySpeed() {
        for (int exponent : SCALES) {
            float k = Math.scalb(1f, exponent);
            Sphere3f sphere = new Sphere3f(new Point3f(8 * k, 3 * k, 0), 5 * k);
            assertEquals(4 * k, sphere.nearestT(new Ray3f(Point3f.ORIGIN, Vec3f.UNIT_X)));
            assertEquals(4, sphere.nearestT(new Ray3f(Point3f.ORIGIN, Vec3f.UNIT_X.mul(k))));
            assertEquals(12, sphere.nearestT(new Ray3f(Point3f.ORIGIN, Vec3f.UNIT_X.mul(k)).withRange(5, 20)));
            assertTrue(sphere.overlaps(new Sphere3f(new Point3f(0, -3 * k, 0), 5 * k)));
            assertFalse(sphere.overlaps(new Sphere3f(new Point3f(0, -3 * k, 0), 4.99f * k)));
        }
    }

    @Test
    void raysThatAreNotValidAndSolidsWithNoPointNeverMeet() {
        Sphere3f sphere = new Sphere3f(Point3f.ORIGIN, 2);
        Ray3f good = new Ray3f(Point3f.ORIGIN, Vec3f.UNIT_X);
        for (Ray3f ray : List.of(
                new Ray3f(Point3f.ORIGIN, Vec3f.ZERO),
                new Ray3f(Point3f.ORIGIN, new Vec3f(INFINITY, 0, 0)),
                new Ray3f(new Point3f(-INFINITY, 0, 0), Vec3f.UNIT_X),
                new Ray3f(new Point3f(0, Float.NaN, 0), Vec3f.UNIT_X),
                good.withRange(2, 1))) {
            assertFalse(sphere.intersects(ray) || sphere.bounds().intersects(ray), ray::toString);
        }
        for (float radius : new float[] {0, -2, INFINITY, Float.NaN}) {
            assertFalse(new Sphere3f(Point3f.ORIGIN, radius).intersects(good));
        }
        assertFalse(sphere.overlaps(new Sphere3f(Point3f.ORIGIN, -1)));
        assertFalse(new Bounds3f(new Point3f(-1, Float.NaN, -1), new Point3f(1, 1, 1)).intersects(good));
        assertFalse(Bounds3f.EMPTY.overlaps(sphere.bounds().expand(INFINITY)));
    }

    @Test
    void aRayMeetsABoxWhereItFirstMeetsItsFaces() {
        FloatChance.repeat(5000, chance -> {
            Bounds3f box = Bounds3f.of(chance.gridPoint(), chance.gridPoint());
            // Often along a face, and with zeros of both signs.
            Ray3f ray = new Ray3f(chance.gridPoint(), chance.gridPoint().toVector());
            // On this grid, each crossing is at a multiple of a half.
            float expected = INFINITY;
            for (float t = 4; t >= 0 && ray.isValid(); t -= 0.5f) {
                expected = box.contains(ray.at(t)) ? t : expected;
            }
            assertEquals(expected, box.nearestT(ray), () -> box + " " + ray);
        });
    }

    @Test
    void oneRayAndOneTriangleGiveTheBitsOfAPreparedRay() {
        FloatChance.repeat(5000, chance -> {
            Supplier<Point3f> points = chance.random.nextBoolean() ? chance::point : chance::gridPoint;
            Triangle3f t = new Triangle3f(points.get(), points.get(), points.get());
            Ray3f ray = new Ray3f(points.get(), points.get().toVector());
            assertEquals(new ShearedRay3f(ray).meet(t.a(), t.b(), t.c()), t.nearestT(ray));
        });
    }

    @Test
    void noTriangleIsHitByARayThatIsNotFinite() {
        float[] faults = {INFINITY, -INFINITY, Float.NaN};
        FloatChance.repeat(5000, chance -> {
            Triangle3f t = new Triangle3f(chance.gridPoint(), chance.gridPoint(), chance.gridPoint());
            Vec3f fault = Vec3f.ONE.map(_ -> chance.random.nextBoolean() ? 0 : faults[chance.random.nextInt(3)]);
            Point3f origin = chance.gridPoint();
            Vec3f direction = chance.gridPoint().toVector();
            Ray3f ray = chance.random.nextBoolean()
                    ? new Ray3f(origin.add(fault), direction)
                    : new Ray3f(origin, direction.add(fault));
            assertFalse(!ray.isValid() && t.intersects(ray), () -> t + " " + ray);
        });
    }

    @Test
    void anAffineImageIsExactlyTheBoxOfItsCorners() {
        FloatChance.repeat(2000, chance -> {
            Bounds3f box = Bounds3f.of(chance.point(), chance.point());
            Mat4f matrix = chance.placement();
            Bounds3f expected = box.corners().stream()
                    .map(matrix::transform)
                    .reduce(Bounds3f.EMPTY, Bounds3f::union, Bounds3f::union);
            assertExact(expected, box.transform(matrix));
        });
    }

    @Test
    void overlapsAgreeWithThoseOfTheHullsAtAnyScale() {
        int[] verdicts = new int[2];
        FloatChance.repeat(12_000, chance -> {
            // On the grid all is exact, so that flat, parallel and touching sets must agree too.
            boolean grid = chance.random.nextBoolean();
            float k = Math.scalb(1f, SCALES[chance.random.nextInt(SCALES.length)]);
            List<Convex3f> a = flatFaced(chance, grid, k);
            List<Convex3f> b = flatFaced(chance, grid, k);
            boolean expected = Hull3f.of(a.getFirst()).overlaps(Hull3f.of(b.getFirst()));
            assertEquals(expected, a.getLast().overlaps(b.getLast()), () -> a + " " + b);
            verdicts[expected ? 1 : 0]++;
        });
        assertTrue(verdicts[0] > 2000 && verdicts[1] > 2000);
    }

    /** Returns a set, and the same scaled. */
    private static List<Convex3f> flatFaced(FloatChance chance, boolean grid, float k) {
        Supplier<Point3f> points = grid ? chance::gridPoint : chance::point;
        List<Point3f> p = List.of(points.get(), points.get(), points.get());
        Quatf rotation = grid ? new Quatf(1, 1, 1, 1) : chance.rotation();
        int kind = chance.random.nextInt(4);
        return List.of(1f, k).stream()
                .<Convex3f>map(scale -> {
                    Point3f a = p.get(0).toVector().mul(scale).toPoint();
                    Point3f b = p.get(1).toVector().mul(scale).toPoint();
                    return switch (kind) {
                        case 0 -> Bounds3f.of(a, b);
                        case 1 -> new OrientedBox3f(a, rotation, b.toVector().abs());
                        case 2 -> new Segment3f(a, b);
                        default ->
                            new Triangle3f(a, b, p.get(2).toVector().mul(scale).toPoint());
                    };
                })
                .toList();
    }
}
