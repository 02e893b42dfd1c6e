package dev.vecbridge.math;

import dev.vecbridge.math.internal.Scalars;

/**
 * An immutable quaternion {@code xi + yj + zk + w}. As a rotation its length doesn't matter, and {@code q} and its
 * negative are the same.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the real part
 */
public record Quatf(float x, float y, float z, float w) {
    /** No rotation. */
    public static final Quatf IDENTITY = new Quatf(0, 0, 0, 1);

    /**
     * Returns the rotation about an axis of any length, counter-clockwise as seen from the axis's tip.
     *
     * @throws IllegalArgumentException if the axis is zero
     */
    public static Quatf fromAxisAngle(Vec3f axis, Angle angle) {
        if (axis.length() == 0) {
            throw new IllegalArgumentException("the axis of a rotation must not be zero");
        }
        Angle half = angle.mul(0.5);
        Vec3f v = axis.normalize().mul((float) half.sin());
        return new Quatf(v.x(), v.y(), v.z(), (float) half.cos());
    }

    /** Returns the product {@code this · b}: as rotations, {@code b} applies first. */
    public Quatf mul(Quatf b) {
        return new Quatf(
                w * b.x + x * b.w + y * b.z - z * b.y,
                w * b.y - x * b.z + y * b.w + z * b.x,
                w * b.z + x * b.y - y * b.x + z * b.w,
                w * b.w - x * b.x - y * b.y - z * b.z);
    }

    /** Returns the conjugate, which is the opposite rotation. */
    public Quatf conjugate() {
        return new Quatf(-x, -y, -z, w);
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public float length() {
        return components().length();
    }

    /** Returns the same rotation at length 1. Zero stays zero. */
    public Quatf normalize() {
        Vec4f unit = components().normalize();
        return new Quatf(unit.x(), unit.y(), unit.z(), unit.w());
    }

    /** Rotates a vector. The zero quaternion leaves it as it is. */
    public Vec3f rotate(Vec3f v) {
        return matrix().mul(v);
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Quatd toDouble() {
        Vec4d v = components().toDouble();
        return new Quatd(v.x(), v.y(), v.z(), v.w());
    }
    // twin: end

    /** Returns the rotation matrix. Dividing by the squared length keeps a drifted quaternion from scaling. */
    Mat3f matrix() {
        Vec4f q = components().mul(Scalars.rangeScale(components().lengthSquared()));
        float squared = q.lengthSquared();
        Vec4f s = q.mul(2 / (squared == 0 ? 1 : squared));
        float xx = q.x() * s.x();
        float yy = q.y() * s.y();
        float zz = q.z() * s.z();
        float xy = q.x() * s.y();
        float xz = q.x() * s.z();
        float yz = q.y() * s.z();
        float wx = q.w() * s.x();
        float wy = q.w() * s.y();
        float wz = q.w() * s.z();
        float ww = q.w() * s.w();
        return new Mat3f(
                Scalars.rotationDiagonal(yy + zz, xx + ww),
                xy + wz,
                xz - wy,
                xy - wz,
                Scalars.rotationDiagonal(xx + zz, yy + ww),
                yz + wx,
                xz + wy,
                yz - wx,
                Scalars.rotationDiagonal(xx + yy, zz + ww));
    }

    private Vec4f components() {
        return new Vec4f(x, y, z, w);
    }
}
