package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.BoxAndTriangle;
import dev.vecbridge.geometry.internal.Distances3f;
import dev.vecbridge.geometry.internal.Measures;
import dev.vecbridge.geometry.internal.Nearest3f;
import dev.vecbridge.geometry.internal.ShearedRay3f;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.geometry.internal.TwoTriangles;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * An immutable triangle. Its corners run counter-clockwise as seen from its front, and it may have no area. As a shape,
 * {@code u} is the weight of {@code b} and {@code v} that of {@code c}.
 *
 * @param a the first corner
 * @param b the second corner
 * @param c the third corner
 */
public record Triangle3f(Point3f a, Point3f b, Point3f c) implements Shape3f, Convex3f, Serializable {
    /** Creates the triangle. */
    public Triangle3f {
        Objects.requireNonNull(a, "a");
        Objects.requireNonNull(b, "b");
        Objects.requireNonNull(c, "c");
    }

    @Override
    public float area() {
        return (float) Simplices3f.area(a, b, c);
    }

    @Override
    public Bounds3f bounds() {
        return Bounds3f.of(a, b).union(c);
    }

    /** Returns the unit normal of the front, or zero if there is no area. */
    public Normal3f normal() {
        return Normal3d.of(Simplices3f.normal(a, b, c)).toFloat();
    }

    /** Returns the center of mass. */
    public Point3f centroid() {
        return new Point3d(
                        Measures.mean(a.x(), b.x(), c.x(), 0, 3),
                        Measures.mean(a.y(), b.y(), c.y(), 0, 3),
                        Measures.mean(a.z(), b.z(), c.z(), 0, 3))
                .toFloat();
    }

    @Override
    public Hit3f at(float u, float v) {
        return Triangles3f.at(a, b, c, 0, u, v, 0);
    }

    @Override
    public Triangle3f transform(Mat4f matrix) {
        Shapes3f.requireAffine(matrix);
        return new Triangle3f(matrix.transform(a), matrix.transform(b), matrix.transform(c));
    }

    /** Uses the {@linkplain TriangleAlgorithm#WATERTIGHT watertight} test. */
    @Override
    public float nearestT(Ray3f ray) {
        return ShearedRay3f.nearestT(ray, a, b, c);
    }

    /** As {@link #nearestT(Ray3f)}, by a test of the caller's choice. */
    public float nearestT(Ray3f ray, TriangleAlgorithm algorithm) {
        return switch (algorithm) {
            case WATERTIGHT -> nearestT(ray);
            case MOLLER_TRUMBORE -> Triangles3f.mollerTrumbore(ray, a, b, c).x();
        };
    }

    /** As {@link #intersects(Ray3f)}, by a test of the caller's choice. */
    public boolean intersects(Ray3f ray, TriangleAlgorithm algorithm) {
        return nearestT(ray, algorithm) < Float.POSITIVE_INFINITY;
    }

    /** Uses the {@linkplain TriangleAlgorithm#WATERTIGHT watertight} test. */
    @Override
    public Optional<Hit3f> intersect(Ray3f ray) {
        if (!intersects(ray)) {
            return Optional.empty();
        }
        ShearedRay3f sheared = new ShearedRay3f(ray);
        float t = sheared.meet(a, b, c);
        return hit(ray, t, sheared.u, sheared.v);
    }

    /** As {@link #intersect(Ray3f)}, by a test of the caller's choice. */
    public Optional<Hit3f> intersect(Ray3f ray, TriangleAlgorithm algorithm) {
        return switch (algorithm) {
            case WATERTIGHT -> intersect(ray);
            case MOLLER_TRUMBORE -> {
                Vec3f found = Triangles3f.mollerTrumbore(ray, a, b, c);
                yield hit(ray, found.x(), found.y(), found.z());
            }
        };
    }

    /**
     * Returns the weights of the three corners in a point's projection on the triangle's plane. They add up to 1, and
     * one is negative outside the triangle. They are NaN if it has no area.
     */
    public Vec3f barycentric(Point3f p) {
        return Simplices3f.weights(a, b, c, p).add(0).toFloat();
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        return Nearest3f.onTriangle(a, b, c, p);
    }

    @Override
    public float distance(Point3f p) {
        return (float) Distances3f.toTriangle(a, b, c, p);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        Point3d p = a.toDouble();
        Point3d q = b.toDouble();
        Point3d r = c.toDouble();
        if (other instanceof Bounds3f box) {
            return BoxAndTriangle.overlap(box.min().toDouble(), box.max().toDouble(), p, q, r);
        }
        if (other instanceof Triangle3f triangle) {
            return TwoTriangles.overlap(p, q, r, triangle.a.toDouble(), triangle.b.toDouble(), triangle.c.toDouble());
        }
        return other instanceof Sphere3f sphere
                ? Distances3f.reaches(a, b, c, sphere.center(), sphere.radius(), distance(sphere.center()))
                : other.overlaps(this);
    }

    /** Maps the unit square to this triangle, so that equal areas get equal shares of it. */
    public Point3f sample(Vec2f square) {
        Vec2f weights = Triangles3f.spread(square);
        return a.toDouble()
                .add(fromA(b).mul(weights.x()).add(fromA(c).mul(weights.y())))
                .toFloat();
    }

    /** Returns a uniformly distributed point of this triangle. */
    public Point3f sample(RandomGenerator random) {
        return sample(new Vec2f(random.nextFloat(), random.nextFloat()));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Triangle3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Triangle3d toDouble() {
        return new Triangle3d(a.toDouble(), b.toDouble(), c.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Triangle3f parse(CharSequence text) {
        Parser in = new Parser(text, "Triangle3f", 3);
        return new Triangle3f(in.next(Point3f::parse), in.next(Point3f::parse), in.next(Point3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Triangle3f", a, b, c);
    }

    private Optional<Hit3f> hit(Ray3f ray, float t, float u, float v) {
        return t < Float.POSITIVE_INFINITY ? Optional.of(Triangles3f.hit(a, b, c, t, u, v, ray, 0)) : Optional.empty();
    }

    private Vec3d fromA(Point3f p) {
        return p.toDouble().sub(a.toDouble());
    }
}
