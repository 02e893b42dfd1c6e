package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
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
        return new Plane3f(
                unit, (float) (0 - unit.toDouble().dot(point.toDouble().toVector())));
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
        return new Plane3f(normal.normalize(), offset / normal.length());
    }

    /** Returns the same plane with its front and back exchanged. */
    public Plane3f negate() {
        return new Plane3f(normal.negate(), -offset);
    }

    /** Returns how far a point is in front of this plane: negative behind it. */
    public float signedDistance(Point3f p) {
        return normal.x() * p.x() + normal.y() * p.y() + normal.z() * p.z() + offset;
    }

    /** Returns the distance from a point to this plane, whatever the normal's length. */
    public float distance(Point3f p) {
        return (float) (Math.abs(height(p.toDouble())) / wideNormal().length());
    }

    /** Returns the point of this plane that is nearest to {@code p}. */
    public Point3f closestPoint(Point3f p) {
        Point3d from = p.toDouble();
        return from.sub(wideNormal().normalize().mul(height(from) / wideNormal().length()))
                .toFloat();
    }

    /** Tells whether a convex set has a point on this plane. */
    public boolean overlaps(Convex3f set) {
        if (set instanceof Sphere3f sphere) {
            return distance(sphere.center()) <= sphere.radius();
        }
        if (set instanceof Bounds3f box) {
            return height(box.min(), box.max()) <= 0 && height(box.max(), box.min()) >= 0 && !box.isEmpty();
        }
        if (set instanceof OrientedBox3f box) {
            return Math.abs(height(box.center().toDouble())) <= box.reach(wideNormal());
        }
        if (set instanceof Segment3f segment) {
            return isAmong(segment.a(), segment.b(), segment.b());
        }
        if (set instanceof Triangle3f triangle) {
            return isAmong(triangle.a(), triangle.b(), triangle.c());
        }
        Hull3f hull = Hull3f.of(set);
        return hull.reach(Point3d.ORIGIN, wideNormal()) >= -offset
                && hull.reach(Point3d.ORIGIN, wideNormal().negate()) >= offset;
    }

    /** Tells whether a ray crosses this plane within its range. One that is parallel to it doesn't. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the {@code t} at which a ray crosses this plane, or +∞ unless it {@link #intersects}. */
    public float nearestT(Ray3f ray) {
        double t = 0
                - height(ray.origin().toDouble())
                        / wideNormal().dot(ray.direction().toDouble());
        return ray.isValid() && t >= ray.tMin() && t <= ray.tMax() ? (float) t : Float.POSITIVE_INFINITY;
    }

    /**
     * Returns the line that two planes share, unless they are parallel: as the ray from its point nearest to the
     * origin, along the unit cross product of the normals. The line goes on behind that point too.
     */
    public Optional<Ray3f> intersection(Plane3f other) {
        Vec3d along = Scaling.toUnit(wideNormal())
                .cross(Scaling.toUnit(other.wideNormal()))
                .normalize();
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

    private Optional<Point3f> meet(Plane3f second, Vec3d thirdNormal, double thirdOffset) {
        return Mat3d.ofRows(wideNormal(), second.wideNormal(), thirdNormal)
                .tryInverse()
                .map(inverse -> Point3d.ORIGIN
                        .sub(inverse.mul(new Vec3d(offset, second.offset, thirdOffset)))
                        .toFloat());
    }

    private boolean isAmong(Point3f a, Point3f b, Point3f c) {
        Vec3d heights = new Vec3d(height(a.toDouble()), height(b.toDouble()), height(c.toDouble()));
        return heights.minComponent() <= 0 && heights.maxComponent() >= 0;
    }

    /** Returns the least height in a box; with the corners exchanged, the greatest. */
    private double height(Point3f low, Point3f high) {
        return offset
                + term(normal.x(), low.x(), high.x())
                + term(normal.y(), low.y(), high.y())
                + term(normal.z(), low.z(), high.z());
    }

    /** An infinite box needs no product of 0 and ∞. */
    private static double term(double n, double low, double high) {
        return n == 0 ? 0 : n * (n > 0 ? low : high);
    }

    private double height(Point3d p) {
        return wideNormal().dot(p.toVector()) + offset;
    }

    private Vec3d wideNormal() {
        return normal.toVector().toDouble();
    }
}
