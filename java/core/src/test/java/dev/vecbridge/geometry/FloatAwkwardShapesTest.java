package dev.vecbridge.geometry;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.Reference.Big;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Holds degenerate and nearly degenerate shapes to exact decimals, within the bounds of the manual. */
class FloatAwkwardShapesTest {
    private static final double BOUND = Math.max(2 * Math.ulp(1f), 0x1p-42);
    private static final double TURNED_BOUND = Math.max(BOUND, 0x1p-36);

    @Test
    void orientationsAreTheSignsOfExactDeterminants() {
        FloatAwkward.repeat(4000, any -> {
            Tetrahedron3f t = any.tetrahedron();
            List<Big> p = any.reference(t).corners();
            Big normal = p.get(1).sub(p.get(0)).cross(p.get(2).sub(p.get(0)));
            assertEquals(normal.z().signum(), Orientation.sign(flat(t.a()), flat(t.b()), flat(t.c())), t::toString);
            assertEquals(
                    normal.dot(p.get(3).sub(p.get(0))).signum(),
                    Orientation.sign(t.a(), t.b(), t.c(), t.d()),
                    t::toString);
        });
    }

    @Test
    void closestPointsDistancesAndContainment() {
        FloatAwkward.repeat(3000, any -> {
            Convex3f set = any.flatFaced();
            Point3f p = any.point();
            Supplier<String> name = () -> set + " " + p;
            Reference way = any.reference(set).sub(any.reference(p)).nearest();
            double distance = way.rounded().length();
            double bound = set instanceof OrientedBox3f ? TURNED_BOUND : BOUND;
            assertLength(any, distance, set.distance(p), bound * distance, name);
            assertClosest(any, way.sub(any.reference(negate(p))).rounded(), set.closestPoint(p), set, distance, name);
            if (set instanceof Tetrahedron3f solid) {
                assertEquals(way.isWithin(ZERO), solid.contains(p), name);
            } else if (set instanceof OrientedBox3f box) {
                assertEquals(way.isWithin(ZERO), box.contains(p), name);
            }
            Sphere3f ball = new Sphere3f(p, set.distance(p));
            assertEquals(way.isWithin(big(any, ball.radius())), ball.overlaps(set), name);
        });
    }

    @Test
    void overlapIsExact() {
        int[] verdicts = new int[2];
        FloatAwkward.repeat(2500, any -> {
            Convex3f a = any.flatFaced();
            Convex3f b = any.flatFaced();
            boolean expected = any.reference(a).sub(any.reference(b)).nearest().isWithin(ZERO);
            assertEquals(List.of(expected, expected), List.of(a.overlaps(b), b.overlaps(a)), () -> a + " " + b);
            verdicts[expected ? 1 : 0]++;
        });
        assertTrue(verdicts[0] > 500 && verdicts[1] > 500);
    }

    @Test
    void segmentsAreJoinedByTheShortestWay() {
        FloatAwkward.repeat(2000, any -> {
            Segment3f a = new Segment3f(any.point(), any.point());
            Segment3f b = new Segment3f(any.point(), any.point());
            Supplier<String> name = () -> a + " " + b;
            Segment3f found = a.shortestTo(b);
            Reference way = any.reference(b).sub(any.reference(a)).nearest();
            List<Big> p = any.reference(a).corners();
            List<Big> q = any.reference(b).corners();
            Big mine = p.getLast().sub(p.getFirst());
            Big theirs = q.getLast().sub(q.getFirst());
            Big normal = mine.cross(theirs);
            if (normal.dot(normal).signum() == 0) {
                double size = any.unscaled(found.a()).distance(Point3d.ORIGIN)
                        + way.rounded().length();
                Vec3d between = any.unscaled(found.b()).sub(any.unscaled(found.a()));
                assertEquals(0, between.distance(way.rounded()), 4 * BOUND * size, name);
            } else {
                // The way is known, and only one pair of places is that far apart.
                Big rest = q.getFirst().sub(p.getFirst()).mul(way.weight()).sub(way.point());
                BigDecimal weight = normal.dot(normal).multiply(way.weight());
                Big start =
                        p.getFirst().mul(weight).add(mine.mul(rest.cross(theirs).dot(normal)));
                Big end = start.add(way.point().mul(normal.dot(normal)));
                assertClosest(
                        any, start.over(weight), found.a(), a, way.rounded().length(), name);
                assertClosest(any, end.over(weight), found.b(), b, way.rounded().length(), name);
            }
        });
    }

    @Test
    void spheresAndCircles() {
        FloatAwkward.repeat(2000, any -> {
            Sphere3f sphere = any.sphere();
            Point3f p = any.point();
            Supplier<String> name = () -> sphere + " " + p;
            Big center = any.reference(sphere).point();
            Reference way = any.reference(p).sub(any.reference(sphere));
            BigDecimal radius = big(any, sphere.radius());
            assertEquals(way.isWithin(radius), sphere.contains(p), name);
            if (way.isWithin(radius)) {
                assertEquals(List.of(p, 0f), List.of(sphere.closestPoint(p), sphere.distance(p)), name);
            } else {
                BigDecimal length = way.point().dot(way.point()).sqrt(new MathContext(120));
                double distance = length.subtract(radius).doubleValue();
                assertLength(any, distance, sphere.distance(p), BOUND * distance, name);
                assertClosest(
                        any,
                        center.mul(length).add(way.point().mul(radius)).over(length),
                        sphere.closestPoint(p),
                        sphere,
                        distance,
                        name);
            }
            Sphere3f other = new Sphere3f(p, sphere.distance(p));
            assertEquals(way.isWithin(radius.add(big(any, other.radius()))), sphere.overlaps(other), name);
            Circle2f circle =
                    new Circle2f(flat(sphere.center()), flat(sphere.center()).distance(flat(p)));
            Reference level =
                    any.reference(p.withZ(0)).sub(any.reference(sphere.center().withZ(0)));
            assertEquals(level.isWithin(big(any, circle.radius())), circle.contains(flat(p)), name);
        });
    }

    @Test
    void planes() {
        FloatAwkward.repeat(2000, any -> {
            Triangle3f through = any.triangle();
            Normal3f n = through.normal().isZero() ? new Normal3f(0, 1, 0) : through.normal();
            Plane3f plane = Plane3f.of(through.a(), n);
            Point3f p = any.point();
            Convex3f set = any.flatFaced();
            Supplier<String> name = () -> plane + " " + p + " " + set;
            Big normal = Big.of(plane.normal().toVector().toDouble());
            BigDecimal offset = big(any, plane.offset());
            Big from = any.reference(p).point();
            BigDecimal height = normal.dot(from).add(offset);
            double distance = Math.abs(height.doubleValue()) / normal.length();
            assertLength(any, height.doubleValue(), plane.signedDistance(p), BOUND * distance, name);
            assertLength(any, distance, plane.distance(p), BOUND * distance, name);
            BigDecimal square = normal.dot(normal);
            Point3d foot = from.mul(square).sub(normal.mul(height)).over(square).toPoint();
            assertEquals(
                    0,
                    foot.distance(any.unscaled(plane.closestPoint(p))),
                    BOUND * foot.toVector().length() + least(any),
                    name);
            Sphere3f ball = new Sphere3f(p, plane.distance(p));
            assertEquals(
                    height.pow(2)
                                    .compareTo(square.multiply(
                                            big(any, ball.radius()).pow(2)))
                            <= 0,
                    plane.overlaps(ball),
                    name);
            Reference hull = any.reference(set);
            IntSummaryStatistics sides = hull.corners().stream()
                    .mapToInt(corner -> normal.dot(corner)
                            .add(offset.multiply(hull.weight()))
                            .signum())
                    .summaryStatistics();
            assertEquals(sides.getMin() <= 0 && sides.getMax() >= 0, plane.overlaps(set), name);
        });
    }

    @Test
    void aRayEntersASolidWhereItsFirstPartStartsToOverlap() {
        int[] verdicts = new int[2];
        FloatAwkward.repeat(700, any -> {
            Convex3f set = any.random.nextBoolean() ? any.tetrahedron() : any.orientedBox();
            Ray3f ray = Ray3f.between(any.point(), any.point()).withRange(0, 2);
            float t = set instanceof Tetrahedron3f solid ? solid.nearestT(ray) : ((OrientedBox3f) set).nearestT(ray);
            double bound = set instanceof OrientedBox3f ? TURNED_BOUND : BOUND;
            Supplier<String> name = () -> set + " " + ray + " " + t;
            assertEquals(ray.isValid() && meets(any, set, ray, Math.min(2, t * (1 + bound))), t <= 2, name);
            if (t > 0 && t <= 2) {
                assertFalse(meets(any, set, ray, t * (1 - bound)), name);
            }
            verdicts[t <= 2 ? 1 : 0]++;
        });
        assertTrue(verdicts[0] > 150 && verdicts[1] > 150);
    }

    @Test
    void aRayCrossesASphereIfItStartsInsideOrPassesNearEnough() {
        FloatAwkward.repeat(1500, any -> {
            Point3f center = any.point();
            Ray3f ray = Ray3f.between(any.point(), any.point()).withRange(0, Float.POSITIVE_INFINITY);
            float radius = new Segment3f(ray.origin(), ray.at(any.random.nextInt(3))).distance(center);
            Big way = any.reference(center).sub(any.reference(ray.origin())).point();
            Big step = any.reference(ray.direction().toPoint()).point();
            BigDecimal power = way.dot(way).subtract(big(any, radius).pow(2));
            boolean passes =
                    way.dot(step).signum() > 0 && way.dot(step).pow(2).compareTo(power.multiply(step.dot(step))) >= 0;
            Sphere3f sphere = new Sphere3f(center, radius);
            assertEquals(
                    radius > 0 && ray.isValid() && (power.signum() <= 0 || passes),
                    sphere.intersects(ray),
                    () -> sphere + " " + ray);
        });
    }

    @Test
    void measuresAndWeights() {
        FloatAwkward.repeat(2000, any -> {
            Tetrahedron3f solid = any.tetrahedron();
            Triangle3f t = new Triangle3f(solid.a(), solid.b(), solid.c());
            Supplier<String> name = solid::toString;
            List<Big> p = any.reference(solid).corners();
            Big normal = p.get(1).sub(p.get(0)).cross(p.get(2).sub(p.get(0)));
            BigDecimal unit = new BigDecimal(1 / any.unscaled(1));
            assertRounded(new BigDecimal(normal.length() / 2).multiply(unit.pow(2)), ONE, t.area(), name);
            assertRounded(
                    normal.dot(p.get(3).sub(p.get(0))).multiply(unit.pow(3)),
                    new BigDecimal(6),
                    solid.signedVolume(),
                    name);
            Big sum = p.get(0).add(p.get(1)).add(p.get(2));
            assertRounded(
                    sum.x().multiply(unit), new BigDecimal(3), t.centroid().x(), name);
            assertRounded(
                    sum.add(p.get(3)).z().multiply(unit),
                    new BigDecimal(4),
                    solid.centroid().z(),
                    name);
            assertEquals(
                    0,
                    normal.over(ONE).normalize().distance(t.normal().toVector().toDouble()),
                    BOUND,
                    name);
            Vec3f weights = t.barycentric(solid.d());
            assertEquals(normal.length() == 0, weights.hasNaN(), name);
            if (!weights.hasNaN()) {
                Big part = p.get(2).sub(p.get(3)).cross(p.get(0).sub(p.get(3)));
                double weight = Reference.quotient(part.dot(normal), normal.dot(normal));
                assertEquals((float) weight, weights.y(), BOUND * Math.max(1, Math.abs(weight)), name);
            }
        });
    }

    private static boolean meets(FloatAwkward any, Convex3f set, Ray3f ray, double until) {
        Big origin = any.reference(ray.origin()).point();
        Big step = any.reference(ray.direction().toPoint()).point().mul(new BigDecimal(until));
        return any.reference(set)
                .sub(new Reference(List.of(origin, origin.add(step)), ONE))
                .nearest()
                .isWithin(ZERO);
    }

    private static void assertClosest(
            FloatAwkward any, Vec3d expected, Point3f found, Convex3f set, double distance, Supplier<String> name) {
        double size = any.unscaled(set.bounds().diagonal().length());
        double bound = BOUND * (expected.length() + Math.min(size, distance));
        assertEquals(0, expected.distance(any.unscaled(found).toVector()), bound + least(any), name);
    }

    private static void assertLength(
            FloatAwkward any, double expected, float found, double bound, Supplier<String> name) {
        assertEquals(expected, any.unscaled(found), bound + least(any), name);
    }

    private static void assertRounded(BigDecimal dividend, BigDecimal divisor, float found, Supplier<String> name) {
        float expected = (float) Reference.quotient(dividend, divisor) + 0;
        assertEquals(
                expected, found, Float.isFinite(expected) ? BOUND * Math.abs(expected) + Float.MIN_VALUE : 0, name);
    }

    /** What underflow may take from a result. */
    private static double least(FloatAwkward any) {
        return any.unscaled(2 * Float.MIN_VALUE);
    }

    private static BigDecimal big(FloatAwkward any, float length) {
        return new BigDecimal(any.unscaled(length));
    }

    private static Point3f negate(Point3f p) {
        return p.toVector().negate().toPoint();
    }

    private static Point2f flat(Point3f p) {
        return new Point2f(p.x(), p.y());
    }
}
