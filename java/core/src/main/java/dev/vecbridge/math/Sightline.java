package dev.vecbridge.math;

import java.util.function.BiFunction;

/**
 * The line of all that a view-projection matrix shows at one place of the picture. It is found without the matrix's
 * depth row, and so without its inverse. Far from the origin, rounding leaves that row almost a multiple of the last,
 * and the inverse may then point anywhere or not exist.
 *
 * @param start the line's point that is nearest to the origin
 * @param direction its unit direction, either way
 * @param z the matrix's depth row
 * @param w its last row
 * @param ulp the relative precision of its entries
 */
record Sightline(Vec3d start, Vec3d direction, Vec4d z, Vec4d w, double ulp) {
    /**
     * Takes a place from -1 to 1 across the clip volume.
     *
     * @throws SingularMatrixException if no single line is seen there
     */
    static Sightline of(Mat4d matrix, double x, double y, double ulp) {
        Vec4d w = matrix.row(3);
        Vec4d upright = unit(matrix.row(0).sub(w.mul(x)));
        Vec4d level = unit(matrix.row(1).sub(w.mul(y)));
        Vec3d along = upright.xyz().cross(level.xyz());
        if (along.isZero()) {
            throw singular(matrix);
        }
        Vec3d direction = along.normalize();
        Vec3d between = upright.xyz().mul(level.w()).sub(level.xyz().mul(upright.w()));
        Sightline line = new Sightline(between.cross(direction).div(along.length()), direction, matrix.row(2), w, ulp);
        if (line.speed(line.z) == 0 && (line.speed(w) == 0 || line.at(line.z) == 0)) {
            throw singular(matrix);
        }
        return line;
    }

    /** Returns the point at a normalized depth, which is visible if it is within the clip volume. */
    Point3d pointAt(double depth, boolean visible) {
        Vec4d plane = z.sub(w.mul(depth));
        double way = -at(plane) / speed(plane);
        double behindEye = -at(w) / speed(w) - way;
        // Where rounding has put the whole clip volume behind the eye, its mirror image is as good a guess.
        boolean mirrored = visible && behindEye * speed(w) > 0 && isDepthLost();
        return start.add(direction.mul(mirrored ? way + 2 * behindEye : way)).toPoint();
    }

    /** Makes the ray from one depth towards another. */
    <R> R ray(double near, double far, BiFunction<Point3d, Vec3d, R> factory) {
        boolean forward = isDepthLost() ? speed(w) > 0 : (deepening() > 0) == (far > near);
        return factory.apply(
                pointAt(near, true), direction.mul(forward ? 1 : -1).add(0));
    }

    /** Tells whether a perspective's depth changes along the line by no more than rounding could make it. */
    boolean isDepthLost() {
        Vec4d eye = new Vec4d(start.sub(direction.mul(at(w) / speed(w))), 1);
        // A parallel projection has no eye, and the NaN fails this.
        return Math.abs(z.dot(eye)) <= 8 * ulp * z.mul(eye).abs().sum() && eye.isFinite();
    }

    /** Has the sign of the derivative of z / w. */
    private double deepening() {
        return speed(z) * at(w) - at(z) * speed(w);
    }

    private double at(Vec4d row) {
        return row.xyz().dot(start) + row.w();
    }

    private double speed(Vec4d row) {
        return row.xyz().dot(direction);
    }

    private static Vec4d unit(Vec4d plane) {
        return plane.xyz().isZero() ? plane : plane.div(plane.xyz().length());
    }

    private static SingularMatrixException singular(Mat4d matrix) {
        return new SingularMatrixException("the 4x4 matrix is singular: " + matrix);
    }
}
