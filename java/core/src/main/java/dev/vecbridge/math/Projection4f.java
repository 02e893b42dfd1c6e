package dev.vecbridge.math;

/** Builds the projections of {@link Mat4f}. Entries are computed as doubles and rounded once. */
final class Projection4f {
    private Projection4f() {}

    static Mat4f perspective(Angle fieldOfView, float aspect, float near, float far, ClipSpace clipSpace) {
        if (!(fieldOfView.radians() > 0 && fieldOfView.radians() < Math.PI)) {
            throw new IllegalArgumentException(
                    "the field of view must be between 0 and 180 degrees, not " + fieldOfView.degrees());
        }
        if (!(aspect > 0 && Float.isFinite(aspect))) {
            throw new IllegalArgumentException("the aspect ratio must be positive and finite, not " + aspect);
        }
        if (!(near > 0 && near < far)) {
            throw new IllegalArgumentException("a perspective needs 0 < near < far, not near " + near + ", far " + far);
        }
        double focal = 1 / fieldOfView.mul(0.5).tan();
        double front = near;
        // far / (far - near), which is 1 for an infinite far plane, times the length of the depth range.
        double stretch = (1 - clipSpace.minDepth()) * (1 + front / (far - front));
        return new Mat4f(
                (float) (focal / aspect),
                0,
                0,
                0,
                0,
                (float) (focal * clipSpace.top()),
                0,
                0,
                0,
                0,
                (float) -(stretch + clipSpace.minDepth()),
                -1,
                0,
                0,
                (float) (-stretch * near),
                0);
    }
}
