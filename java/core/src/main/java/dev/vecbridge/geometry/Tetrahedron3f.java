package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4d;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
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
        double scale = scale();
        return (float) (determinant(a, b, c, d, scale) / 6 / scale / scale / scale);
    }

    /** Returns the center of mass. */
    public Point3f centroid() {
        return a.midpoint(b).midpoint(c.midpoint(d));
    }

    /** Returns the faces opposite {@code a}, {@code b}, {@code c} and {@code d}, each with its front outward. */
    public List<Triangle3f> faces() {
        boolean mirrored = determinant(a, b, c, d, scale()) < 0;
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
        double scale = scale();
        // Each is taken from p, so that it is exactly 0 at the other corners.
        Vec4d volumes = new Vec4d(
                determinant(p, b, c, d, scale),
                determinant(p, a, d, c, scale),
                determinant(p, a, b, d, scale),
                determinant(p, a, c, b, scale));
        return volumes.div(determinant(a, b, c, d, scale)).toFloat();
    }

    /** Tells whether a point is inside or on the surface. */
    public boolean contains(Point3f p) {
        Vec4f weights = barycentric(p);
        return weights.isFinite() ? weights.minComponent() >= 0 : overlaps(new Segment3f(p, p));
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        if (contains(p)) {
            return p;
        }
        return Collections.min(faces(), Comparator.comparingDouble(face -> face.distance(p)))
                .closestPoint(p);
    }

    /** Tells whether a ray meets this tetrahedron within its range. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the first {@code t} of a ray's range that is in this tetrahedron, or +∞ if there is none. */
    public float nearestT(Ray3f ray) {
        float nearest = ray.isValid() && contains(ray.at(ray.tMin())) ? ray.tMin() : Float.POSITIVE_INFINITY;
        for (Triangle3f face : faces()) {
            nearest = Math.min(nearest, face.nearestT(ray));
        }
        return nearest;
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

    private double scale() {
        return Scaling.toUnit(bounds().toDouble().diagonal().maxComponent());
    }

    private static Triangle3f face(Point3f first, Point3f second, Point3f third, boolean mirrored) {
        return mirrored ? new Triangle3f(first, third, second) : new Triangle3f(first, second, third);
    }

    private static double determinant(Point3f origin, Point3f x, Point3f y, Point3f z, double scale) {
        Point3d from = origin.toDouble();
        Vec3d normal =
                x.toDouble().sub(from).mul(scale).cross(y.toDouble().sub(from).mul(scale));
        return normal.dot(z.toDouble().sub(from).mul(scale));
    }
}
