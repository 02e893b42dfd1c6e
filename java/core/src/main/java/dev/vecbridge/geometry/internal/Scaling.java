package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.internal.Scalars;

/** Scales by powers of two, which is exact, so that products of lengths neither overflow nor underflow. */
public final class Scaling {
    private Scaling() {}

    /** Returns the factor that brings a size near 1. */
    public static double toUnit(double size) {
        return Scalars.unitScale(Scalars.exponentBits(size));
    }

    /** Returns the factor that brings the largest component of two vectors near 1. */
    public static double toUnit(Vec3d a, Vec3d b) {
        return Scalars.unitScale(Math.max(exponentBits(a), exponentBits(b)));
    }

    /** Returns a vector in the same direction whose largest component is near 1. */
    public static Vec3d toUnit(Vec3d v) {
        return v.mul(Scalars.unitScale(exponentBits(v)));
    }

    private static long exponentBits(Vec3d v) {
        return Math.max(
                Math.max(Scalars.exponentBits(v.x()), Scalars.exponentBits(v.y())), Scalars.exponentBits(v.z()));
    }
}
