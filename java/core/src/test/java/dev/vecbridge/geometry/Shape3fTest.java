package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class Shape3fTest {
    private static void forShapes(int times, BiConsumer<FloatChance, Shape3f> property) {
        FloatChance.repeat(
                times, chance -> chance.shapes(chance.placement()).forEach(shape -> property.accept(chance, shape)));
    }

    /** A place away from the edges. */
    private static Hit3f place(FloatChance chance, Shape3f shape) {
        double most = shape instanceof Triangle3f ? 0.45 : 0.95;
        return shape.at(chance.number(0.05, most), chance.number(0.05, most));
    }

    @Test
    void aSphereIsHitWhereItsFormulaSays() {
        Sphere3f sphere = new Sphere3f(new Point3f(1, 2, 3), 2);
        Ray3f ray = new Ray3f(new Point3f(1, 12, 3), new Vec3f(0, -2, 0)).withTime(5);
        Hit3f hit = sphere.intersect(ray).orElseThrow();
        float pi = (float) Math.PI;
        assertClose(
                new Hit3f(
                        4,
                        new Point3f(1, 4, 3),
                        new Normal3f(0, 1, 0),
                        0.25f,
                        0.5f,
                        new Vec3f(-4 * pi, 0, 0),
                        new Vec3f(0, 0, 2 * pi),
                        hit.error(),
                        5,
                        0),
                hit,
                8 * FLOAT_ULP);
        assertEquals(6, sphere.nearestT(ray.withRange(5, 9)));
        assertFalse(sphere.intersects(ray.withRange(4.5f, 5.5f)));
        assertFalse(new Sphere3f(sphere.center(), -2).intersects(ray));
        assertEquals(1, sphere.nearestT(new Ray3f(new Point3f(1, 2, 6), new Vec3f(0, 0, -1))));
    }

    @Test
    void aRayPassesThroughWhatIsClippedAway() {
        Mat4f here = Mat4f.IDENTITY;
        Ray3f up = new Ray3f(new Point3f(0, -5, 0), Vec3f.UNIT_Y);
        Ray3f down = new Ray3f(new Point3f(0.5f, -0.5f, 5), new Vec3f(0, 0, -1));
        assertEquals(6, Spheroid3f.sphere(here, 1).withSweep(Angle.HALF_TURN).nearestT(up));
        assertEquals(6, Cylinder3f.of(here, 1, -1, 1).withSweep(Angle.HALF_TURN).nearestT(up));
        assertClose(
                5 + 2 * Math.sqrt(0.5),
                Spheroid3f.of(here, 1, 2).withHeights(-2, 1).nearestT(down),
                8 * FLOAT_ULP);
        assertFalse(Cylinder3f.of(here, 1, 1, 2).intersects(up)
                || Cylinder3f.of(here, 1, 1, 2).intersects(down));
        assertEquals(5, Disk3f.of(here, 1).withInnerRadius(0.7f).nearestT(down));
        assertFalse(Disk3f.of(here, 1).withInnerRadius(0.71f).intersects(down));
        assertFalse(Disk3f.of(here, 1).withSweep(Angle.ofDegrees(314)).intersects(down));
        assertFalse(Disk3f.of(here, 1).intersects(up));
    }

    @Test
    void aDistantOriginCostsNoAccuracy() {
        Ray3f ray = new Ray3f(new Point3f(0.6f, -1e12f, 0), Vec3f.UNIT_Y);
        for (Shape3f shape : List.of(Spheroid3f.sphere(Mat4f.IDENTITY, 1), Cylinder3f.of(Mat4f.IDENTITY, 1, -1, 1))) {
            assertClose(
                    new Point3f(0.6f, -0.8f, 0),
                    shape.intersect(ray).orElseThrow().point(),
                    4 * FLOAT_ULP);
        }
    }

    @Test
    void theThreeQueriesFindThePlaceThatWasAimedAt() {
        forShapes(300, (chance, shape) -> {
            Hit3f aim = place(chance, shape);
            Vec3f back =
                    aim.normal().toVector().add(chance.vector().mul(0.2f)).mul(chance.random.nextBoolean() ? 1 : -1);
            Ray3f ray = new Ray3f(aim.point().add(back), back.negate(), 0.99f, 1.01f, 0);
            Hit3f hit = shape.intersect(ray).orElseThrow();
            assertEquals(hit.t(), shape.nearestT(ray));
            assertTrue(shape.intersects(ray) && !shape.intersects(ray.withRange(0.99f, 0.999f)));
            assertClose(List.of(1, aim.point()), List.of(hit.t(), hit.point()), 64 * FLOAT_ULP);
            assertClose(List.of(aim.u(), aim.v(), aim.normal()), List.of(hit.u(), hit.v(), hit.normal()), 1e-4);
            assertTrue(shape.nearestT(ray.withRange(0, 9)) <= hit.t());
        });
    }

    @Test
    void derivativesAndNormalsMatchTheSurface() {
        forShapes(100, (chance, shape) -> {
            Hit3f p = place(chance, shape);
            float h = 0x1p-8f;
            assertClose(
                    shape.at(p.u() + h, p.v())
                            .point()
                            .sub(shape.at(p.u() - h, p.v()).point())
                            .div(2 * h),
                    p.dpdu(),
                    0.005);
            assertClose(
                    shape.at(p.u(), p.v() + h)
                            .point()
                            .sub(shape.at(p.u(), p.v() - h).point())
                            .div(2 * h),
                    p.dpdv(),
                    0.005);
            assertClose(1, p.normal().absDot(p.dpdu().cross(p.dpdv()).normalize()), 16 * FLOAT_ULP);
            if (shape instanceof Spheroid3f s) {
                assertTrue(p.normal().dot(p.point().sub(s.placement().transform(Point3f.ORIGIN))) > 0);
            }
        });
    }

    @Test
    void aSpawnedRayNeverHitsWhereItStarts() {
        for (float distance : new float[] {0, 1e3f, 1e6f}) {
            FloatChance.repeat(400, chance -> {
                Mat4f far = Mat4f.translation(
                        chance.vector().mul(new Vec3f(distance, chance.random.nextInt(2) * distance, 1)));
                float size = distance > 1e3f ? 1000 : 1;
                for (Shape3f shape :
                        chance.shapes(far.mul(Mat4f.scaling(Vec3f.splat(size))).mul(chance.placement()))) {
                    Point3f aim = place(chance, shape).point();
                    Point3f eye = aim.add(chance.vector().mul(size * chance.number(0, 30)));
                    shape.intersect(new Ray3f(eye, aim.sub(eye)))
                            .ifPresent(hit -> checkSpawned(chance, shape, hit, size));
                }
            });
        }
    }

    private static void checkSpawned(FloatChance chance, Shape3f shape, Hit3f hit, float size) {
        for (int i = 0; i < 8; i++) {
            Vec3f direction = chance.vector().normalize();
            float t = shape.nearestT(hit.spawnRay(direction));
            float rise = hit.normal().dot(direction);
            if (shape instanceof Triangle3f
                    || shape instanceof Disk3f
                    || (rise > 0 && !(shape instanceof BilinearPatch3f))) {
                assertEquals(Float.POSITIVE_INFINITY, t, () -> shape + " " + hit);
            } else {
                // A ray may cross a curved shape again, but only after a chord.
                assertTrue(t > 0.01f * size * Math.abs(rise), () -> shape + " " + hit);
            }
        }
    }

    @Test
    void aRayFromATriangleAMillionFromTheOriginMissesIt() {
        FloatChance.repeat(5000, chance -> {
            Triangle3f triangle = chance.triangle().transform(Mat4f.translation(Vec3f.splat(1e6f)));
            Point3f eye =
                    chance.random.nextBoolean() ? Point3f.ORIGIN : triangle.a().add(chance.vector());
            triangle.intersect(new Ray3f(eye, triangle.centroid().sub(eye)))
                    .ifPresent(hit -> assertFalse(triangle.intersects(hit.spawnRay(chance.vector()))));
        });
    }

    @Test
    void aShadowRayHitsNeitherOfItsEnds() {
        FloatChance.repeat(5000, chance -> {
            Triangle3f near = chance.triangle();
            Triangle3f far = chance.triangle()
                    .transform(Mat4f.translation(chance.vector().mul(100)));
            Ray3f shadow = place(chance, near).spawnRayTo(place(chance, far));
            assertFalse(near.intersects(shadow) || far.intersects(shadow));
            assertFalse(near.intersects(place(chance, near).spawnRayTo(far.a())));
        });
    }

    @Test
    void areasMatchTheClosedForms() {
        Mat4f here = Mat4f.IDENTITY;
        double tolerance = Math.max(2 * FLOAT_ULP, 1e-12);
        assertRelative(
                Math.PI * 2 * 1.5,
                Spheroid3f.sphere(here, 2)
                        .withHeights(-0.5f, 1)
                        .withSweep(Angle.HALF_TURN)
                        .area(),
                tolerance);
        for (float polar : new float[] {0.5f, 0x1p-10f}) {
            double e = Math.sqrt(1 - (double) polar * polar);
            double oblate = Math.TAU * (1 + polar * polar / e * Math.log((1 + e) / polar));
            assertRelative(oblate, Spheroid3f.of(here, 1, polar).area(), tolerance);
            assertRelative(
                    oblate,
                    Spheroid3f.sphere(Mat4f.scaling(new Vec3f(polar, 1, -1)), 1).area(),
                    tolerance);
        }
        Mat4f stretch = Mat4f.scaling(new Vec3f(2, 1, 3));
        assertRelative(
                Math.PI * 3 * 2 / 4,
                Disk3f.of(stretch, 2)
                        .withInnerRadius(1)
                        .withSweep(Angle.QUARTER_TURN)
                        .area(),
                tolerance);
        double ellipse = 9.688448220547675;
        assertRelative(3 * ellipse, Cylinder3f.of(stretch, 1, 0, 1).area(), tolerance);
        // The saddle z = xy over the unit square.
        double saddle = 1 / Math.sqrt(3) + 2.0 / 3 * Math.log(2 + Math.sqrt(3)) - Math.PI / 18;
        assertRelative(
                saddle,
                new BilinearPatch3f(Point3f.ORIGIN, new Point3f(1, 0, 0), new Point3f(0, 1, 0), new Point3f(1, 1, 1))
                        .area(),
                tolerance);
    }

    @Test
    void shapesThatCannotBeAreRefused() {
        Mat4f here = Mat4f.IDENTITY;
        assertRefused("radius", () -> Spheroid3f.sphere(here, 0));
        assertRefused("radius", () -> Spheroid3f.of(here, 1, Float.NaN));
        assertRefused("range", () -> Spheroid3f.sphere(here, 1).withHeights(2, 3));
        assertRefused("range", () -> Cylinder3f.of(here, 1, 2, 1));
        assertRefused("inner", () -> Disk3f.of(here, 1).withInnerRadius(1));
        assertRefused("sweep", () -> Disk3f.of(here, 1).withSweep(Angle.ofDegrees(361)));
        assertThrows(SingularMatrixException.class, () -> Disk3f.of(Mat4f.scaling(new Vec3f(1, 0, 1)), 1));
        Mat4f lens = Mat4f.perspective(Angle.QUARTER_TURN, 1, 1, 9, ClipSpace.OPENGL);
        forShapes(1, (chance, shape) -> {
            assertRefused("affine", () -> shape.transform(lens));
            assertFalse(shape.intersects(new Ray3f(chance.point(), new Vec3f(1, Float.NaN, 1))));
        });
    }
}
