package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec3d;

/** Scales by powers of two, which is exact, so that products of lengths neither overflow nor underflow. */
public final class Scaling {
    private Scaling() {}

    /** Returns the factor that brings a size near 1. */
    public static double toUnit(double size) {
        return Math.scalb(1.0, -Math.min(Math.getExponent(size), Double.MAX_EXPONENT));
    }

    /** Returns the factor that brings the largest component of two vectors near 1. */
    public static double toUnit(Vec3d a, Vec3d b) {
        return toUnit(a.abs().max(b.abs()).maxComponent());
    }

    /** Returns a vector in the same direction whose largest component is near 1. */
    public static Vec3d toUnit(Vec3d v) {
        return v.mul(toUnit(v, v));
    }
}
