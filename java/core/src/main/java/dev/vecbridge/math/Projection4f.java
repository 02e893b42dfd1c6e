package dev.vecbridge.math;

/** Builds the projections of {@link Mat4f}. Entries are computed as doubles and rounded once. */
final class Projection4f {
    private Projection4f() {}

    static Mat4f perspective(
            Angle fieldOfView, float aspect, float near, float far, ClipSpace clipSpace, DepthOrder order) {
        if (!(fieldOfView.radians() > 0 && fieldOfView.radians() < Math.PI)) {
            throw new IllegalArgumentException(
                    "the field of view must be between 0 and 180 degrees, not " + fieldOfView.degrees());
        }
        if (!(aspect > 0 && Float.isFinite(aspect))) {
            throw new IllegalArgumentException("the aspect ratio must be positive and finite, not " + aspect);
        }
        double focal = 1 / fieldOfView.mul(0.5).tan();
        return converging(new Vec2d(focal / aspect, focal), Vec2d.ZERO, near, far, clipSpace, order);
    }

    static Mat4f frustum(
            float left,
            float right,
            float bottom,
            float top,
            float near,
            float far,
            ClipSpace clipSpace,
            DepthOrder order) {
        Vec2d half = halfSize(left, right, bottom, top);
        Vec2d centre = new Vec2d(left, bottom).midpoint(new Vec2d(right, top));
        return converging(Vec2d.splat(near).div(half), centre.div(half), near, far, clipSpace, order);
    }

    static Mat4f orthographic(
            float left,
            float right,
            float bottom,
            float top,
            float near,
            float far,
            ClipSpace clipSpace,
            DepthOrder order) {
        Vec2d half = halfSize(left, right, bottom, top);
        Vec2d shift = new Vec2d(left, bottom).midpoint(new Vec2d(right, top)).div(half);
        double halfDepth = halfSpan("near", near, "far", far);
        double front = order.near(clipSpace);
        double back = order.far(clipSpace);
        double depthShift = (front * (far / 2.0) - back * (near / 2.0)) / halfDepth;
        return ofRows(
                new Vec4d(1 / half.x(), 0, 0, -shift.x()),
                new Vec4d(0, 1 / half.y(), 0, -shift.y()).mul(clipSpace.top()),
                new Vec4d(0, 0, (front - back) / 2 / halfDepth, depthShift),
                Vec4d.UNIT_W);
    }

    private static Mat4f converging(
            Vec2d focal, Vec2d shift, float near, float far, ClipSpace clipSpace, DepthOrder order) {
        if (!(near > 0 && near < far)) {
            throw new IllegalArgumentException("a perspective needs 0 < near < far, not near " + near + ", far " + far);
        }
        double front = near;
        // All follows from this ratio, which is simply 0 for an infinite far plane.
        double ratio = front / (far - front);
        int range = order.near(clipSpace) - order.far(clipSpace);
        return ofRows(
                new Vec4d(focal.x(), 0, shift.x(), 0),
                new Vec4d(0, focal.y(), shift.y(), 0).mul(clipSpace.top()),
                new Vec4d(0, 0, range * ratio - order.far(clipSpace), range * (1 + ratio) * front),
                new Vec4d(0, 0, -1, 0));
    }

    private static Vec2d halfSize(float left, float right, float bottom, float top) {
        return new Vec2d(halfSpan("left", left, "right", right), halfSpan("bottom", bottom, "top", top));
    }

    private static double halfSpan(String fromName, float from, String toName, float to) {
        if (!Float.isFinite(from) || !Float.isFinite(to) || from == to) {
            throw new IllegalArgumentException(
                    fromName + " and " + toName + " must be finite and differ, not " + from + " and " + to);
        }
        return to / 2.0 - from / 2.0;
    }

    /** Adding zero gets rid of the negative zeros, which would only puzzle whoever prints or compares the matrix. */
    private static Mat4f ofRows(Vec4d x, Vec4d y, Vec4d z, Vec4d w) {
        return Mat4d.ofRows(x, y, z, w).add(Mat4d.ZERO).toFloat();
    }
}
