package dev.vecbridge.geometry;

import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * The immutable volume that a camera sees: six planes whose unit normals point inward.
 *
 * @param left the plane at the left edge of the picture
 * @param right the plane at its right edge
 * @param bottom the plane at its bottom edge
 * @param top the plane at its top edge
 * @param near the plane at the least depth
 * @param far the plane at the greatest depth
 */
public record Frustum3f(Plane3f left, Plane3f right, Plane3f bottom, Plane3f top, Plane3f near, Plane3f far)
        implements Serializable {
    /** Creates the frustum. */
    public Frustum3f {
        Objects.requireNonNull(left, "left");
        Objects.requireNonNull(right, "right");
        Objects.requireNonNull(bottom, "bottom");
        Objects.requireNonNull(top, "top");
        Objects.requireNonNull(near, "near");
        Objects.requireNonNull(far, "far");
    }

    /**
     * Returns the volume that a matrix maps into the clip volume: in world space for {@code projection.mul(view)}. A
     * plane at infinity gets a zero normal and an infinite offset, and so excludes nothing.
     */
    public static Frustum3f of(Mat4f viewProjection, ClipSpace clipSpace) {
        // Each face is an inequality such as -w <= x between two rows of the matrix (Gribb and Hartmann).
        Vec4f x = viewProjection.row(0);
        Vec4f up = clipSpace == ClipSpace.VULKAN ? viewProjection.row(1).negate() : viewProjection.row(1);
        Vec4f z = viewProjection.row(2);
        Vec4f w = viewProjection.row(3);
        Vec4f near = clipSpace.minDepth() == 0 ? z : w.add(z);
        return new Frustum3f(
                plane(w.add(x)), plane(w.sub(x)), plane(w.add(up)), plane(w.sub(up)), plane(near), plane(w.sub(z)));
    }

    /** Tells whether a point is inside or on the surface. One with a NaN coordinate is not. */
    public boolean contains(Point3f p) {
        return left.signedDistance(p) >= 0
                && right.signedDistance(p) >= 0
                && bottom.signedDistance(p) >= 0
                && top.signedDistance(p) >= 0
                && near.signedDistance(p) >= 0
                && far.signedDistance(p) >= 0;
    }

    /**
     * Tells whether a sphere may be visible: false only if it lies wholly behind one of the planes. So a sphere just
     * outside an edge or a corner passes, and so does one with a NaN in it.
     */
    public boolean mayOverlap(Sphere3f sphere) {
        Point3f center = sphere.center();
        float limit = -sphere.radius();
        // The JIT computes each only where it is needed, but like this it reads the planes once for a whole loop.
        float toLeft = left.signedDistance(center);
        float toRight = right.signedDistance(center);
        float toBottom = bottom.signedDistance(center);
        float toTop = top.signedDistance(center);
        float toNear = near.signedDistance(center);
        float toFar = far.signedDistance(center);
        return !(toLeft < limit
                || toRight < limit
                || toBottom < limit
                || toTop < limit
                || toNear < limit
                || toFar < limit);
    }

    /** Tells whether a box may be visible: false only if it is empty, or lies wholly behind one of the planes. */
    public boolean mayOverlap(Bounds3f box) {
        return !(box.isEmpty()
                || isBehind(left, box)
                || isBehind(right, box)
                || isBehind(bottom, box)
                || isBehind(top, box)
                || isBehind(near, box)
                || isBehind(far, box));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Frustum3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Frustum3d toDouble() {
        return new Frustum3d(
                left.toDouble(), right.toDouble(), bottom.toDouble(), top.toDouble(), near.toDouble(), far.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Frustum3f parse(CharSequence text) {
        Parser in = new Parser(text, "Frustum3f", 6);
        return new Frustum3f(
                in.next(Plane3f::parse),
                in.next(Plane3f::parse),
                in.next(Plane3f::parse),
                in.next(Plane3f::parse),
                in.next(Plane3f::parse),
                in.next(Plane3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Frustum3f", left, right, bottom, top, near, far);
    }

    /** Short, since the JIT inlines nothing longer for the last planes, which few boxes reach. */
    private static boolean isBehind(Plane3f plane, Bounds3f box) {
        return plane.signedDistance(furthest(box, plane.normal())) < 0;
    }

    private static Point3f furthest(Bounds3f box, Normal3f n) {
        Point3f low = box.min();
        Point3f high = box.max();
        return new Point3f(
                n.x() < 0 ? low.x() : high.x(), n.y() < 0 ? low.y() : high.y(), n.z() < 0 ? low.z() : high.z());
    }

    private static Plane3f plane(Vec4f coefficients) {
        Normal3f normal = new Normal3f(coefficients.x(), coefficients.y(), coefficients.z());
        return new Plane3f(normal.normalize(), coefficients.w() / normal.length());
    }
}
