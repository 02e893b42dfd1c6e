package dev.vecbridge.geometry;

import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec4d;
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
     *
     * <p>Far from the origin, rounding takes most digits of the near and the far plane from the matrix. They are then
     * moved outward by as much as they may be wrong, so that nothing visible is excluded.
     */
    public static Frustum3f of(Mat4f viewProjection, ClipSpace clipSpace) {
        // Each face is an inequality such as -w <= x between two rows of the matrix (Gribb and Hartmann).
        Mat4d matrix = viewProjection.toDouble();
        Vec4d x = matrix.row(0);
        Vec4d up = matrix.row(1).mul(clipSpace == ClipSpace.VULKAN ? -1 : 1);
        Vec4d z = matrix.row(2);
        Vec4d w = matrix.row(3);
        Vec4d slack = new Vec4d(0, 0, 0, lostDepth(x, up, z, w));
        Vec4d near = z.sub(w.mul(clipSpace.minDepth()));
        return new Frustum3f(
                plane(w.add(x)),
                plane(w.sub(x)),
                plane(w.add(up)),
                plane(w.sub(up)),
                plane(near.add(slack)),
                plane(w.sub(z).add(slack)));
    }

    /** Tells whether a point is inside or on the surface. One with a NaN coordinate is not. */
    public boolean contains(Point3f p) {
        return left.height(p) >= 0
                && right.height(p) >= 0
                && bottom.height(p) >= 0
                && top.height(p) >= 0
                && near.height(p) >= 0
                && far.height(p) >= 0;
    }

    /**
     * Tells whether a sphere may be visible: false only if it lies wholly behind one of the planes. So a sphere just
     * outside an edge or a corner passes, and so does one with a NaN in it. Here and for a box, one that touches a
     * plane to within a few ULPs of its coordinates may go either way.
     */
    public boolean mayOverlap(Sphere3f sphere) {
        Point3f center = sphere.center();
        float limit = -sphere.radius();
        // The JIT computes each only where it is needed, but like this it reads the planes once for a whole loop.
        float toLeft = height(left, center);
        float toRight = height(right, center);
        float toBottom = height(bottom, center);
        float toTop = height(top, center);
        float toNear = height(near, center);
        float toFar = height(far, center);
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
        return height(plane, furthest(box, plane.normal())) < 0;
    }

    private static Point3f furthest(Bounds3f box, Normal3f n) {
        Point3f low = box.min();
        Point3f high = box.max();
        return new Point3f(
                n.x() < 0 ? low.x() : high.x(), n.y() < 0 ? low.y() : high.y(), n.z() < 0 ? low.z() : high.z());
    }

    /** In the plain arithmetic of the batch forms. It errs by about as much as rounding has moved the plane. */
    private static float height(Plane3f plane, Point3f p) {
        Normal3f n = plane.normal();
        return n.x() * p.x() + n.y() * p.y() + n.z() * p.z() + plane.offset();
    }

    /**
     * Returns how far rounding may have changed the depth row's value at the eye, or 0 if that is little of it. The
     * value is about the near plane's distance, and all that tells the two planes from each other.
     */
    private static double lostDepth(Vec4d x, Vec4d y, Vec4d z, Vec4d w) {
        Vec3d alongX = y.xyz().cross(w.xyz());
        Vec3d sum = alongX.mul(x.w())
                .add(w.xyz().cross(x.xyz()).mul(y.w()))
                .add(x.xyz().cross(y.xyz()).mul(w.w()));
        Vec4d terms = z.mul(new Vec4d(sum.div(-alongX.dot(x.xyz())), 1));
        double error = 2 * Math.ulp(1f) * terms.abs().sum();
        // A parallel projection has no eye, and the NaN fails this.
        return 64 * error > Math.abs(terms.sum()) ? error : 0;
    }

    private static Plane3f plane(Vec4d coefficients) {
        Vec3d normal = coefficients.xyz();
        float offset = normal.isZero() && !coefficients.hasNaN()
                ? Float.POSITIVE_INFINITY
                : (float) (coefficients.w() / normal.length());
        return new Plane3f(Normal3d.of(normal.normalize()).toFloat(), offset);
    }
}
