package dev.vecbridge.geometry;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;

/**
 * An immutable axis-aligned box, its faces included. Every box that holds no point equals {@link #EMPTY}.
 *
 * @param min the corner with the smallest coordinates
 * @param max the corner with the largest coordinates
 */
public record Bounds3f(Point3f min, Point3f max) {
    private static final Point3f HIGHEST =
            new Point3f(Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY);
    private static final Point3f LOWEST =
            new Point3f(Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY);

    /** The box that holds no point. Its {@code min} is +∞ and its {@code max} -∞, so a union ignores it. */
    public static final Bounds3f EMPTY = new Bounds3f(HIGHEST, LOWEST);

    /** Creates the box, which is {@link #EMPTY} if {@code min} exceeds {@code max} on any axis. */
    public Bounds3f {
        if (min.x() > max.x() || min.y() > max.y() || min.z() > max.z()) {
            min = HIGHEST;
            max = LOWEST;
        }
    }

    /** Returns the box with two opposite corners, in any order. */
    public static Bounds3f of(Point3f a, Point3f b) {
        return new Bounds3f(a.min(b), a.max(b));
    }

    /** Tells whether this box holds no point. A flat box, or one of a single point, isn't empty. */
    public boolean isEmpty() {
        return min.x() > max.x();
    }

    /** Tells whether a point is inside this box or on its surface. */
    public boolean contains(Point3f p) {
        return p.x() >= min.x()
                && p.x() <= max.x()
                && p.y() >= min.y()
                && p.y() <= max.y()
                && p.z() >= min.z()
                && p.z() <= max.z();
    }

    /** Returns the smallest box that holds this one and the point. */
    public Bounds3f union(Point3f p) {
        return new Bounds3f(min.min(p), max.max(p));
    }

    /** Returns the smallest box that holds both. */
    public Bounds3f union(Bounds3f other) {
        return new Bounds3f(min.min(other.min), max.max(other.max));
    }

    /** Returns the box of the points that are in both. */
    public Bounds3f intersection(Bounds3f other) {
        return new Bounds3f(/* min= */ min.max(other.min), /* max= */ max.min(other.max));
    }

    /** Returns the vector from {@code min} to {@code max}: zero for the empty box. */
    public Vec3f diagonal() {
        return isEmpty() ? Vec3f.ZERO : max.sub(min);
    }

    /** Returns the middle: NaN for the empty box. */
    public Point3f center() {
        return new Point3f(middle(min.x(), max.x()), middle(min.y(), max.y()), middle(min.z(), max.z()));
    }

    /**
     * Returns a sphere about the center that holds this box.
     *
     * @throws IllegalStateException if the box is empty
     */
    public Sphere3f boundingSphere() {
        if (isEmpty()) {
            throw new IllegalStateException("an empty box has no bounding sphere");
        }
        Point3f center = center();
        float radius = max.sub(center).max(center.sub(min)).length();
        // Rounded up by more than the error of the length, so that no corner pokes out.
        return new Sphere3f(center, radius == 0 ? 0 : radius + 4 * Math.ulp(radius));
    }

    private static float middle(float a, float b) {
        float middle = (a + b) / 2;
        return Float.isInfinite(middle) ? a / 2 + b / 2 : middle;
    }

    /** Returns the box around the images of the corners. */
    public Bounds3f transform(Mat4f matrix) {
        Bounds3f image = EMPTY;
        for (int k = 0; k < 8 && !isEmpty(); k++) {
            image = image.union(matrix.transform(new Point3f(
                    (k & 1) == 0 ? min.x() : max.x(), (k & 2) == 0 ? min.y() : max.y(), k < 4 ? min.z() : max.z())));
        }
        return image;
    }
}
