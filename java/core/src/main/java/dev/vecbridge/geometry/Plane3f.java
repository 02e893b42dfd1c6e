package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Planes3f;
import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.geometry.internal.Simplices3d;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec4d;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Require;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/**
 * The immutable plane of the points {@code p} where {@code normal · p + offset} is zero.
 *
 * @param normal points to the plane's front; distances are in units of its length, so it is usually a unit normal
 * @param offset the signed distance of the origin
 */
public record Plane3f(Normal3f normal, float offset) implements Serializable {
    /** Creates the plane. */
    public Plane3f {
        Objects.requireNonNull(normal, "normal");
    }

    /**
     * Returns the plane through a point that faces along a normal, which it scales to length 1.
     *
     * @throws IllegalArgumentException if the normal is zero
     */
    public static Plane3f of(Point3f point, Normal3f normal) {
        Require.nonZero(normal.isZero(), "a plane's normal");
        Normal3f unit = normal.normalize();
        return new Plane3f(unit, 0 - new Plane3f(unit, 0).signedDistance(point));
    }

    /**
     * Returns the plane through three points, which run counter-clockwise as seen from its front.
     *
     * @throws IllegalArgumentException if they lie on one line
     */
    public static Plane3f of(Point3f a, Point3f b, Point3f c) {
        Normal3f normal = new Triangle3f(a, b, c).normal();
        if (normal.isZero()) {
            throw new IllegalArgumentException("the points lie on one line: " + a + ", " + b + " and " + c);
        }
        return of(a, normal);
    }

    /** Returns the same plane with a unit normal. */
    public Plane3f normalize() {
        double scale = Scaling.toUnit(wideNormal(), wideNormal());
        return new Plane3f(
                normal.normalize(), (float) (offset / wideNormal().mul(scale).length() * scale));
    }

    /** Returns the same plane with its front and back exchanged. */
    public Plane3f negate() {
        return new Plane3f(normal.negate(), -offset);
    }

    /** Returns how far a point is in front of this plane: negative behind it, and never with the wrong sign. */
    public float signedDistance(Point3f p) {
        return (float) height(p);
    }

    /** Returns the distance from a point to this plane, whatever the normal's length. */
    public float distance(Point3f p) {
        return (float) Planes3f.distance(normal, offset, p);
    }

    /** Returns the point of this plane that is nearest to {@code p}. */
    public Point3f closestPoint(Point3f p) {
        return Planes3f.closestPoint(normal, offset, p);
    }

    /** Tells whether a convex set has a point on this plane. */
    public boolean overlaps(Convex3f set) {
        if (set instanceof Sphere3f sphere) {
            return Planes3f.reaches(normal, offset, sphere.center(), sphere.radius());
        }
        if (set instanceof Bounds3f box) {
            return height(furthest(box.max(), box.min())) <= 0
                    && height(furthest(box.min(), box.max())) >= 0
                    && !box.isEmpty();
        }
        if (set instanceof OrientedBox3f box) {
            return cuts(box);
        }
        if (set instanceof Segment3f segment) {
            return isAmong(segment.a(), segment.b(), segment.b());
        }
        if (set instanceof Triangle3f triangle) {
            return isAmong(triangle.a(), triangle.b(), triangle.c());
        }
        Tetrahedron3f solid = (Tetrahedron3f) set;
        Vec4d heights = new Vec4d(height(solid.a()), height(solid.b()), height(solid.c()), height(solid.d()));
        return heights.minComponent() <= 0 && heights.maxComponent() >= 0;
    }

    /** Tells whether a ray crosses this plane within its range. One that is parallel to it doesn't. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the {@code t} at which a ray crosses this plane, or +∞ unless it {@link #intersects}. */
    public float nearestT(Ray3f ray) {
        double t = Planes3f.crossing(normal, offset, ray.origin(), ray.direction());
        return ray.isValid() && t >= ray.tMin() && t <= ray.tMax() ? (float) t : Float.POSITIVE_INFINITY;
    }

    /**
     * Returns the line that two planes share, unless they are parallel: as the ray from its point nearest to the
     * origin, along the unit cross product of the normals. The line goes on behind that point too.
     */
    public Optional<Ray3f> intersection(Plane3f other) {
        Vec3d along = Simplices3f.normal(
                Point3f.ORIGIN,
                normal.toVector().toPoint(),
                other.normal.toVector().toPoint());
        return meet(other, along, 0).map(point -> new Ray3f(point, along.toFloat()));
    }

    /** Returns the point that three planes share, if there is exactly one. */
    public Optional<Point3f> intersection(Plane3f second, Plane3f third) {
        return meet(second, third.wideNormal(), third.offset);
    }

    /**
     * Returns the image of this plane, with a unit normal. The image of its front is its front.
     *
     * @throws SingularMatrixException if the matrix has no inverse
     */
    public Plane3f transform(Mat4f matrix) {
        Vec4d image = new Vec4d(wideNormal(), offset).mul(matrix.toDouble().inverse());
        return new Plane3f(Normal3d.of(image.xyz()).normalize().toFloat(), (float)
                (image.w() / image.xyz().length()));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Plane3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Plane3d toDouble() {
        return new Plane3d(normal.toDouble(), (double) offset);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Plane3f parse(CharSequence text) {
        Parser in = new Parser(text, "Plane3f", 2);
        return new Plane3f(in.next(Normal3f::parse), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Plane3f", normal, offset);
    }

    /** By Cramer's rule, each coordinate is the weight of one column of the normals in the column of the offsets. */
    private Optional<Point3f> meet(Plane3f second, Vec3d thirdNormal, double thirdOffset) {
        Mat3d normals = Mat3d.ofRows(wideNormal(), second.wideNormal(), thirdNormal);
        Point3d x = normals.column(0).toPoint();
        Point3d y = normals.column(1).toPoint();
        Point3d z = normals.column(2).toPoint();
        Point3d levels = new Point3d(-offset, -second.offset, -thirdOffset);
        return Simplices3d.side(x, y, z, Point3d.ORIGIN) == 0
                ? Optional.empty()
                : Optional.of(Simplices3d.weights(x, y, z, Point3d.ORIGIN, levels)
                        .xyz()
                        .toPoint()
                        .toFloat());
    }

    /** Returns {@link #signedDistance} before that is rounded, which may take it to zero. */
    double height(Point3f p) {
        return Planes3f.height(normal, offset, p);
    }

    private boolean cuts(OrientedBox3f box) {
        double gap = Math.abs(height(box.center())) - box.reach(wideNormal());
        double error = 0x1p-48
                * wideNormal().abs().sum()
                * box.halfExtents().toDouble().sum();
        if (Math.abs(gap) > error + Double.MIN_NORMAL
                && Precision3f.isTame(normal.x(), normal.y(), normal.z())
                && Double.isFinite(gap)) {
            return gap < 0;
        }
        return normal.isFinite() && Float.isFinite(offset) && Hull3f.of(box).overlaps(this);
    }

    private boolean isAmong(Point3f a, Point3f b, Point3f c) {
        Vec3d heights = new Vec3d(height(a), height(b), height(c));
        return heights.minComponent() <= 0 && heights.maxComponent() >= 0;
    }

    /** Returns a box's highest corner; with the corners exchanged, its lowest. */
    private Point3f furthest(Point3f low, Point3f high) {
        return new Point3f(
                end(normal.x(), low.x(), high.x()),
                end(normal.y(), low.y(), high.y()),
                end(normal.z(), low.z(), high.z()));
    }

    /** An infinite box needs no product of 0 and ∞. */
    private static float end(float n, float low, float high) {
        return n == 0 ? 0 : n > 0 ? high : low;
    }

    private Vec3d wideNormal() {
        return normal.toVector().toDouble();
    }
}
