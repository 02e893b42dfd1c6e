package dev.vecbridge.geometry;

import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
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
}
