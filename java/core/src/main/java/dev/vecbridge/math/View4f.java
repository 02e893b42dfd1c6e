package dev.vecbridge.math;

/** Builds the view matrices of {@link Mat4f}. */
final class View4f {
    private View4f() {}

    static Mat4f lookAt(Point3f eye, Point3f target, Vec3f up) {
        Vec3f sight = eye.sub(target);
        if (sight.length() == 0) {
            throw new IllegalArgumentException("the eye and the target are the same point: " + eye);
        }
        if (up.length() == 0) {
            throw new IllegalArgumentException("the up vector must not be zero");
        }
        if (sight.length() == Float.POSITIVE_INFINITY) {
            sight = eye.toVector().mul(0.5f).sub(target.toVector().mul(0.5f));
        }
        // Normalizing before the cross product would round two parallel vectors apart.
        sight = sight.rescaled();
        Vec3f side = up.rescaled().cross(sight);
        Vec3f right = (side.length() == 0 ? furthestAxis(sight).cross(sight) : side).normalize();
        Vec3f back = sight.normalize();
        Vec3f top = back.cross(right);
        Vec3f position = eye.toVector();
        return new Mat4f(
                right.x(),
                top.x(),
                back.x(),
                0,
                right.y(),
                top.y(),
                back.y(),
                0,
                right.z(),
                top.z(),
                back.z(),
                0,
                -right.dot(position),
                -top.dot(position),
                -back.dot(position),
                1);
    }

    /** Prefers y, then -z, so that looking straight down keeps x to the right. */
    private static Vec3f furthestAxis(Vec3f direction) {
        float x = Math.abs(direction.x());
        float y = Math.abs(direction.y());
        float z = Math.abs(direction.z());
        if (y <= x && y <= z) {
            return Vec3f.UNIT_Y;
        }
        return z <= x ? Vec3f.UNIT_Z.negate() : Vec3f.UNIT_X;
    }
}
