package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Bounds3fTest {
    private static Bounds3f cube(float from, float to) {
        return new Bounds3f(new Point3f(from, from, from), new Point3f(to, to, to));
    }

    @Test
    void disjointBoxesMeetInTheEmptyBoxWhichAUnionIgnores() {
        Bounds3f empty = cube(0, 1).intersection(cube(2, 3));
        assertEquals(Bounds3f.EMPTY, empty);
        assertEquals(cube(7, 8), empty.union(cube(7, 8)));
        assertEquals(cube(7, 7), empty.union(new Point3f(7, 7, 7)));
        assertEquals(Vec3f.ZERO, empty.diagonal());
        assertFalse(empty.contains(Point3f.ORIGIN));
        assertEquals(cube(1, 1), cube(0, 1).intersection(cube(1, 3)));
    }

    @Test
    void theCenterDoesNotOverflow() {
        assertEquals(
                Float.MAX_VALUE, cube(Float.MAX_VALUE, Float.MAX_VALUE).center().y());
        assertEquals(
                new Point3f(2, 4, 1),
                Bounds3f.of(new Point3f(3, 2, -1), new Point3f(1, 6, 3)).center());
    }

    @Test
    void theBoundingSphereHoldsTheCorners() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            Point3f a = new Point3f(random.nextFloat(), random.nextFloat(1e3f), random.nextFloat());
            Point3f b = a.add(new Vec3f(random.nextFloat(), -random.nextFloat(), random.nextFloat()));
            Sphere3f sphere = Bounds3f.of(a, b).boundingSphere();
            assertTrue(sphere.contains(a) && sphere.contains(b));
            assertEquals(a.distance(b) / 2, sphere.radius(), 1e-3);
        }
    }

    @Test
    void aRayInAFaceHits() {
        Bounds3f box = cube(32, 96);
        for (float y : new float[] {32, 96}) {
            for (float zero : new float[] {0, -0f}) {
                assertEquals(16, box.nearestT(new Ray3f(new Point3f(16, y, 50), new Vec3f(1, zero, zero))));
            }
        }
        Ray3f ray = new Ray3f(new Point3f(16, 32, 50), Vec3f.UNIT_X);
        assertFalse(box.intersects(ray.withRange(0, 15)));
        assertFalse(box.intersects(ray.withRange(81, 99)));
        assertFalse(box.intersects(new Ray3f(new Point3f(16, Math.nextDown(32f), 50), Vec3f.UNIT_X)));
        assertRelative(
                List.of(16, 80),
                box.clip(ray).map(r -> List.of(r.tMin(), r.tMax())).orElseThrow(),
                8 * FLOAT_ULP);
        Bounds2f flat = new Bounds2f(new Point2f(32, 32), new Point2f(96, 96));
        assertEquals(16, flat.nearestT(new Ray2f(new Point2f(16, 32), Vec2f.UNIT_X)));
    }

    @Test
    void noRayHitsTheEmptyBoxAndNoneAimedAtACornerMisses() {
        FloatChance.repeat(3000, chance -> {
            assertFalse(cube(0, 1).intersection(cube(2, 3)).intersects(chance.ray()));
            Bounds3f box = Bounds3f.of(chance.gridPoint(), chance.gridPoint());
            Point3f from = chance.vector().mul(50).round().add(0.5f).toPoint();
            assertTrue(box.intersects(
                    new Ray3f(from, box.corner(chance.random.nextInt(8)).sub(from))));
        });
    }

    @Test
    void measuresAndPositions() {
        Bounds3f box = new Bounds3f(new Point3f(1, 2, 3), new Point3f(3, 7, 6));
        assertExact(List.of(62, 30, 1), List.of(box.area(), box.volume(), box.longestAxis()));
        assertEquals(new Point3f(3, 2, 6), box.corner(5));
        assertEquals(8, Set.copyOf(box.corners()).size());
        assertEquals(new Point3f(2, 7, 3.75f), box.lerp(new Vec3f(0.5f, 1, 0.25f)));
        assertEquals(new Vec3f(0.5f, 1, 0.25f), box.offset(new Point3f(2, 7, 3.75f)));
        assertEquals(5, box.distance(new Point3f(-2, 11, 4)));
        assertEquals(0, box.distance(box.center()));
        assertTrue(box.contains(box.max()) && !box.containsExclusive(box.max()) && box.containsExclusive(box.min()));
        assertEquals(cube(-1, 3), cube(0, 2).expand(1));
        assertEquals(Bounds3f.EMPTY, cube(0, 2).expand(-2));
        assertTrue(cube(0, 1).overlaps(cube(1, 2)) && !cube(0, 1).overlaps(cube(2, 3)));
        assertTrue(cube(0, 3).contains(cube(1, 2)) && !cube(1, 2).contains(cube(0, 3)));
        assertEquals(10, new Bounds2f(new Point2f(1, 2), new Point2f(3, 7)).area());
    }

    @Test
    void aTransformedBoxHoldsTheImage() {
        float reach = (float) Math.sqrt(2);
        assertClose(
                new Bounds3f(new Point3f(-reach, -reach, -1), new Point3f(reach, reach, 1)),
                cube(-1, 1).transform(Mat4f.rotationZ(Angle.ofDegrees(45))),
                4 * FLOAT_ULP);
        assertEquals(Bounds3f.EMPTY, Bounds3f.EMPTY.transform(Mat4f.IDENTITY));
        Mat4f lens = Mat4f.perspective(Angle.QUARTER_TURN, 1, 1, 9, ClipSpace.OPENGL);
        assertEquals(Float.POSITIVE_INFINITY, cube(-1, 1).transform(lens).max().x());
    }
}
