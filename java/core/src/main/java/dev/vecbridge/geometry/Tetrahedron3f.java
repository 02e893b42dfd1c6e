package dev.vecbridge.geometry;

import static dev.vecbridge.geometry.internal.Simplices3f.side;

import dev.vecbridge.geometry.internal.Faces3f;
import dev.vecbridge.geometry.internal.Measures;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4d;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * An immutable solid tetrahedron, whose corners may come in any order.
 *
 * @param a the first corner
 * @param b the second corner
 * @param c the third corner
 * @param d the fourth corner
 */
public record Tetrahedron3f(Point3f a, Point3f b, Point3f c, Point3f d) implements Convex3f, Serializable {
    /** Creates the tetrahedron. */
    public Tetrahedron3f {
        Objects.requireNonNull(a, "a");
        Objects.requireNonNull(b, "b");
        Objects.requireNonNull(c, "c");
        Objects.requireNonNull(d, "d");
    }

    /** Returns the volume. */
    public float volume() {
        return Math.abs(signedVolume());
    }

    /** Returns the volume, negated if {@code d} is behind the triangle of the first three corners. */
    public float signedVolume() {
        return (float) Simplices3f.volume(a, b, c, d);
    }

    /** Returns the center of mass. */
    public Point3f centroid() {
        return new Point3d(
                        Measures.mean(a.x(), b.x(), c.x(), d.x(), 4),
                        Measures.mean(a.y(), b.y(), c.y(), d.y(), 4),
                        Measures.mean(a.z(), b.z(), c.z(), d.z(), 4))
                .toFloat();
    }

    /** Returns the faces opposite {@code a}, {@code b}, {@code c} and {@code d}, each with its front outward. */
    public List<Triangle3f> faces() {
        boolean mirrored = side(a, b, c, d) < 0;
        return List.of(
                face(b, c, d, mirrored), face(a, d, c, mirrored), face(a, b, d, mirrored), face(a, c, b, mirrored));
    }

    @Override
    public Bounds3f bounds() {
        return Bounds3f.of(a, b).union(c).union(d);
    }

    /**
     * Returns the weights of the four corners in a point. They add up to 1, and one is negative outside. They aren't
     * finite if there is no volume.
     */
    public Vec4f barycentric(Point3f p) {
        return Simplices3f.weights(a, b, c, d, p).toFloat();
    }

    /** Tells whether a point is inside or on the surface. */
    public boolean contains(Point3f p) {
        // These four add up to the volume. So if they are all zero there is none, and the faces are all there is.
        Vec4d sides = new Vec4d(side(p, b, c, d), side(a, p, c, d), side(a, b, p, d), side(a, b, c, p));
        return sides.isZero() ? touches(new Segment3f(p, p)) : sides.minComponent() >= 0 || sides.maxComponent() <= 0;
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        return contains(p) ? p : nearestFace(p).closestPoint(p);
    }

    @Override
    public float distance(Point3f p) {
        return contains(p) ? 0 : nearestFace(p).distance(p);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        Bounds3f around = other.bounds();
        if (!isFinite()
                || around.isEmpty()
                || around.min().hasNaN()
                || around.max().hasNaN()) {
            return false;
        }
        // A set that meets no face is wholly inside or wholly outside, so any one of its points tells.
        Point3f any = switch (other) {
            case Bounds3f box -> box.closestPoint(a);
            case OrientedBox3f box -> box.center();
            case Segment3f segment -> segment.a();
            case Sphere3f sphere -> sphere.center();
            case Tetrahedron3f solid -> solid.a;
            case Triangle3f triangle -> triangle.a();
        };
        return contains(any) || touches(other);
    }

    /** Tells whether a ray meets this tetrahedron within its range. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the first {@code t} of a ray's range that is in this tetrahedron, or +∞ if there is none. */
    public float nearestT(Ray3f ray) {
        if (!ray.isValid()) {
            return Float.POSITIVE_INFINITY;
        }
        double t = side(a, b, c, d) == 0 ? Double.NaN : Faces3f.nearestT(faces(), ray);
        return Double.isNaN(t) ? Hull3f.of(this).nearestT(ray) : (float) t;
    }

    /** Maps the unit cube to this tetrahedron, so that equal volumes get equal shares of it. */
    public Point3f sample(Vec3f cube) {
        // The volume within a share of the way from d to the opposite face grows as the cube of that share.
        return d.lerp(new Triangle3f(a, b, c).sample(cube.xy()), (float) Math.cbrt(cube.z()));
    }

    /** Returns a uniformly distributed point of this tetrahedron. */
    public Point3f sample(RandomGenerator random) {
        return sample(new Vec3f(random.nextFloat(), random.nextFloat(), random.nextFloat()));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Tetrahedron3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Tetrahedron3d toDouble() {
        return new Tetrahedron3d(a.toDouble(), b.toDouble(), c.toDouble(), d.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Tetrahedron3f parse(CharSequence text) {
        Parser in = new Parser(text, "Tetrahedron3f", 4);
        return new Tetrahedron3f(
                in.next(Point3f::parse), in.next(Point3f::parse), in.next(Point3f::parse), in.next(Point3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Tetrahedron3f", a, b, c, d);
    }

    private boolean isFinite() {
        return a.isFinite() && b.isFinite() && c.isFinite() && d.isFinite();
    }

    private boolean touches(Convex3f other) {
        return faces().stream().anyMatch(other::overlaps);
    }

    private Triangle3f nearestFace(Point3f p) {
        if (!isFinite()) {
            Point3f none = Vec3f.splat(Float.NaN).toPoint();
            return new Triangle3f(none, none, none);
        }
        return p.isFinite() ? Faces3f.nearest(faces(), p) : new Triangle3f(a, b, c);
    }

    private static Triangle3f face(Point3f first, Point3f second, Point3f third, boolean mirrored) {
        return mirrored ? new Triangle3f(first, third, second) : new Triangle3f(first, second, third);
    }
}
