package dev.vecbridge.math;

import dev.vecbridge.math.internal.Require;

/** Builds the matrices of {@link Mat4f} that depend on a viewer or a light. */
final class View4f {
    private View4f() {}

    static Mat4f lookAt(Point3f eye, Point3f target, Vec3f up) {
        Mat3f turn = frame(sight(eye, target), up).transpose();
        return Mat4f.affine(turn, turn.mul(eye.toVector()).negate());
    }

    /** Returns the direction from the target back to the eye, which is finite if they are. */
    static Vec3f sight(Point3f eye, Point3f target) {
        Vec3f sight = eye.sub(target);
        if (sight.isZero()) {
            throw new IllegalArgumentException("the eye and the target are the same point: " + eye);
        }
        return sight.isFinite()
                ? sight
                : eye.toVector().mul(0.5f).sub(target.toVector().mul(0.5f));
    }

    /** Returns the rotation that takes z to {@code back}, and y as near to {@code up} as it can. */
    static Mat3f frame(Vec3f back, Vec3f up) {
        Require.nonZero(up.isZero(), "the up vector");
        // Normalizing before the cross product would round two parallel vectors apart.
        Vec3f sight = back.rescaled();
        Vec3f side = up.rescaled().cross(sight);
        Vec3f x = (side.isZero() ? furthestAxis(sight).cross(sight) : side).normalize();
        Vec3f z = sight.normalize();
        return Mat3f.ofColumns(x, z.cross(x), z);
    }

    /** Returns the rotation that takes y to {@code axis}, and z as near to {@code back} as it can. */
    static Mat3f uprightFrame(Vec3f back, Vec3f axis) {
        Require.nonZero(axis.isZero(), "the axis of a billboard");
        Mat3f lying = frame(axis, back);
        return Mat3f.ofColumns(lying.column(0).negate(), lying.column(2), lying.column(1));
    }

    static Mat4f shadow(Vec4f light, Point3f point, Normal3f normal) {
        Require.nonZero(normal.isZero(), "the normal of a plane");
        Vec3d across = normal.toVector().toDouble().rescaled();
        Vec4d plane = new Vec4d(across, -across.dot(point.toVector().toDouble()));
        double height = plane.dot(light.toDouble());
        if (height == 0) {
            throw new IllegalArgumentException("the light must not be in the plane, or parallel to it: " + light);
        }
        return Mat4d.IDENTITY.sub(light.toDouble().outer(plane).div(height)).toFloat();
    }

    /** Prefers y, then -z, so that looking straight down keeps x to the right. */
    private static Vec3f furthestAxis(Vec3f direction) {
        Vec3f size = direction.abs();
        if (size.y() == size.minComponent()) {
            return Vec3f.UNIT_Y;
        }
        return size.z() <= size.x() ? Vec3f.UNIT_Z.negate() : Vec3f.UNIT_X;
    }
}
