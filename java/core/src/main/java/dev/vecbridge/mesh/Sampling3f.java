package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Frame3f;
import dev.vecbridge.geometry.Tetrahedron3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import java.util.random.RandomGenerator;

/**
 * Points and directions at random. Each sampler has two forms. One maps a point of the unit square, so that stratified
 * and low-discrepancy points keep their evenness. The other draws that point from a generator.
 *
 * <p>{@link Triangle3f}, {@link Tetrahedron3f} and {@link SurfaceSampler3f} have the same two forms of {@code sample}.
 */
public final class Sampling3f {
    private Sampling3f() {}

    /**
     * Maps the unit square to the unit disk, with density 1 / π, square by concentric square (Shirley and Chiu, 1997).
     */
    public static Point2f disk(Vec2f square) {
        double x = 2.0 * square.x() - 1;
        double y = 2.0 * square.y() - 1;
        boolean wide = Math.abs(x) > Math.abs(y);
        double radius = wide ? x : y;
        double angle = radius == 0 ? 0 : Math.PI / 4 * (wide ? y : x) / radius;
        float along = (float) (radius * Math.cos(angle));
        float across = (float) (radius * Math.sin(angle));
        return wide ? new Point2f(along, across) : new Point2f(across, along);
    }

    /** Returns a uniformly distributed point of the unit disk. */
    public static Point2f disk(RandomGenerator random) {
        return disk(square(random));
    }

    /** Maps the unit square to the unit vectors, with density 1 / 4π. */
    public static Vec3f sphere(Vec2f square) {
        return atDepth(2.0 * square.x(), square.y());
    }

    /** Returns a uniformly distributed unit vector. */
    public static Vec3f sphere(RandomGenerator random) {
        return sphere(square(random));
    }

    /** Maps the unit square to the unit vectors around +z, with density 1 / 2π. A {@link Frame3f} turns them. */
    public static Vec3f hemisphere(Vec2f square) {
        return atDepth(square.x(), square.y());
    }

    /** Returns a uniformly distributed unit vector whose z is positive. */
    public static Vec3f hemisphere(RandomGenerator random) {
        return hemisphere(square(random));
    }

    /** Maps the unit square to the unit vectors around +z, with density z / π: as a matte surface scatters light. */
    public static Vec3f cosineHemisphere(Vec2f square) {
        Point2f below = disk(square);
        double radius = Math.max(Math.abs(2.0 * square.x() - 1), Math.abs(2.0 * square.y() - 1));
        return new Vec3f(below.x(), below.y(), (float) Math.sqrt((1 - radius) * (1 + radius)));
    }

    /** Returns a unit vector around +z, with density z / π. */
    public static Vec3f cosineHemisphere(RandomGenerator random) {
        return cosineHemisphere(square(random));
    }

    /** Slices of a sphere that are equally thick have equal areas. */
    private static Vec3f atDepth(double belowPole, double turns) {
        double radius = Math.sqrt(belowPole * (2 - belowPole));
        double azimuth = Math.TAU * turns;
        return new Vec3d(radius * Math.cos(azimuth), radius * Math.sin(azimuth), 1 - belowPole).toFloat();
    }

    private static Vec2f square(RandomGenerator random) {
        return new Vec2f(random.nextFloat(), random.nextFloat());
    }
}
