package dev.vecbridge.mesh;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Tetrahedron3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class Sampling3fTest {
    private static final int SAMPLES = 40_000;

    /** Holds a sampler to a map that would spread its samples evenly over the unit square, by a χ² test of 64 cells. */
    private static <P> void assertEven(Function<RandomGenerator, P> sampler, Function<P, Vec2d> toSquare) {
        RandomGenerator random = new SplittableRandom(4);
        int[] counts = new int[64];
        for (int i = 0; i < SAMPLES; i++) {
            Vec2d p = toSquare.apply(sampler.apply(random));
            assertTrue(p.minComponent() > -1e-3 && p.maxComponent() < 1 + 1e-3, p::toString);
            counts[Math.min((int) (8 * p.x()), 7) + 8 * Math.min((int) (8 * p.y()), 7)]++;
        }
        double expected = SAMPLES / 64.0;
        double chiSquared = Arrays.stream(counts)
                .mapToDouble(n -> (n - expected) * (n - expected) / expected)
                .sum();
        // Chance exceeds this once in 5,000 times.
        assertTrue(chiSquared < 111, "χ² is " + chiSquared);
    }

    private static double turns(double x, double y) {
        return Math.atan2(y, x) / Math.TAU + 0.5;
    }

    private static Vec2d around(Vec3f unit, double share) {
        assertClose(1, unit.length(), 4 * FLOAT_ULP);
        return new Vec2d(turns(unit.x(), unit.y()), share);
    }

    private static Vec2d inTriangle(double u, double v) {
        return new Vec2d((u + v) * (u + v), u / (u + v));
    }

    @Test
    void disksAndSpheres() {
        assertEven(
                Sampling3f::disk,
                p -> new Vec2d(turns(p.x(), p.y()), p.toVector().lengthSquared()));
        assertEven(Sampling3f::sphere, v -> around(v, (v.z() + 1) / 2));
        assertEven(Sampling3f::hemisphere, v -> around(v, v.z()));
        assertEven(Sampling3f::cosineHemisphere, v -> around(v, v.z() * v.z()));
        assertExact(Point2f.ORIGIN, Sampling3f.disk(Vec2f.splat(0.5f)));
        assertEquals(0, Sampling3f.cosineHemisphere(Vec2f.ONE).z());
    }

    @Test
    void trianglesAndTetrahedra() {
        FloatChance chance = new FloatChance();
        Triangle3f triangle = chance.triangle();
        assertEven(
                triangle::sample,
                p -> inTriangle(
                        triangle.barycentric(p).x(), triangle.barycentric(p).y()));
        Tetrahedron3f solid = new Tetrahedron3f(triangle.a(), triangle.b(), triangle.c(), chance.point());
        assertEven(solid::sample, p -> {
            Vec4f w = solid.barycentric(p);
            return new Vec2d(Math.pow(1 - w.x(), 3), Math.pow(1 - w.y() / (1 - w.x()), 2));
        });
    }

    @Test
    void aMeshIsSampledByArea() {
        Point3f corner = new Point3f(1, 1, 0);
        Point3f onEdge = new Point3f(0.125f, 0, 0);
        Triangle3f nothing = new Triangle3f(corner, corner, Point3f.ORIGIN);
        SurfaceSampler3f square = SurfaceSampler3f.of(FloatScenes.mesh(List.of(
                nothing,
                new Triangle3f(Point3f.ORIGIN, onEdge, corner),
                new Triangle3f(onEdge, new Point3f(1, 0, 0), corner),
                new Triangle3f(Point3f.ORIGIN, corner, new Point3f(0, 1, 0)),
                nothing)));
        assertEquals(1, square.area());
        assertEven(square::sample, hit -> new Vec2d(hit.point().x(), hit.point().y()));
        assertEquals(1, square.sample(Vec3f.ZERO).primitive());
        assertEquals(3, square.sample(Vec3f.ONE).primitive());
        assertRefused("area", () -> SurfaceSampler3f.of(FloatScenes.mesh(List.of(nothing))));
    }
}
