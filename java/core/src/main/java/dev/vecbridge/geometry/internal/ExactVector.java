package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;

/** A vector or a point of {@link Exact} numbers. */
public record ExactVector(Exact x, Exact y, Exact z) {
    /** Takes what {@link Exact#of} does. */
    public static ExactVector of(double x, double y, double z) {
        return new ExactVector(Exact.of(x), Exact.of(y), Exact.of(z));
    }

    /** Takes what {@link Exact#of} does. */
    public static ExactVector of(Point3f p) {
        return of(p.x(), p.y(), p.z());
    }

    /** Takes what {@link Exact#of} does. */
    public static ExactVector of(Point3d p) {
        return of(p.x(), p.y(), p.z());
    }

    /** Takes what {@link Exact#of} does. */
    public static ExactVector of(Vec3d v) {
        return of(v.x(), v.y(), v.z());
    }

    /** Returns the sum. */
    public ExactVector add(ExactVector other) {
        return new ExactVector(x.add(other.x), y.add(other.y), z.add(other.z));
    }

    /** Returns the difference. */
    public ExactVector sub(ExactVector other) {
        return new ExactVector(x.sub(other.x), y.sub(other.y), z.sub(other.z));
    }

    /** Returns a multiple. */
    public ExactVector mul(Exact factor) {
        return new ExactVector(x.mul(factor), y.mul(factor), z.mul(factor));
    }

    /** Returns the dot product. */
    public Exact dot(ExactVector other) {
        return x.mul(other.x).add(y.mul(other.y)).add(z.mul(other.z));
    }

    /** Returns the cross product. */
    public ExactVector cross(ExactVector other) {
        return new ExactVector(
                y.mul(other.z).sub(z.mul(other.y)),
                z.mul(other.x).sub(x.mul(other.z)),
                x.mul(other.y).sub(y.mul(other.x)));
    }

    /** Returns the square of the length. */
    public Exact lengthSquared() {
        return dot(this);
    }

    /** Tells whether all three are zero. */
    public boolean isZero() {
        return x.sign() == 0 && y.sign() == 0 && z.sign() == 0;
    }

    /** Returns the direction at length 1, to the digits of a {@code double}. Zero stays zero. */
    public Vec3d normalize() {
        return isZero()
                ? Vec3d.ZERO
                : mul(Exact.ONE.div(lengthSquared().sqrt())).toPoint().toVector();
    }

    /** Returns the nearest point of {@code double}s. */
    public Point3d toPoint() {
        return new Point3d(x.toDouble(), y.toDouble(), z.toDouble());
    }
}
