package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Distances3f;
import dev.vecbridge.geometry.internal.Nearest3f;
import dev.vecbridge.geometry.internal.TwoSegments3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * The immutable straight line between two points, which may be the same.
 *
 * @param a where it starts
 * @param b where it ends
 */
public record Segment3f(Point3f a, Point3f b) implements Convex3f, Serializable {
    /** Creates the segment. */
    public Segment3f {
        Objects.requireNonNull(a, "a");
        Objects.requireNonNull(b, "b");
    }

    /** Returns the distance between the ends. */
    public float length() {
        return a.distance(b);
    }

    /** Returns the point so far from {@code a}, at 0, to {@code b}, at 1. */
    public Point3f at(float t) {
        return a.lerp(b, t);
    }

    /** Returns the ray that covers this segment as {@code t} goes from 0 to 1. */
    public Ray3f toRay() {
        return Ray3f.between(a, b);
    }

    @Override
    public Bounds3f bounds() {
        return Bounds3f.of(a, b);
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        return Nearest3f.onSegment(a, b, p);
    }

    @Override
    public float distance(Point3f p) {
        return (float) Distances3f.toSegment(a, b, p);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        if (other instanceof Segment3f segment) {
            return toTriangle().overlaps(segment.toTriangle());
        }
        return other instanceof Sphere3f sphere
                ? Distances3f.reaches(a, b, b, sphere.center(), sphere.radius(), distance(sphere.center()))
                : toTriangle().overlaps(other);
    }

    /**
     * Returns the shortest segment from a point of this one to a point of another: any of them, if they are parallel.
     */
    public Segment3f shortestTo(Segment3f other) {
        double end = TwoSegments3f.end(a, b, other.a, other.b);
        Point3f from = Nearest3f.between(a, b, TwoSegments3f.start(a, b, other.a, other.b, end));
        Point3f to = Nearest3f.between(other.a, other.b, end);
        if (Double.isNaN(end)) {
            List<Point3d> exact = TwoSegments3f.exactly(
                    a.x(),
                    a.y(),
                    a.z(),
                    b.x(),
                    b.y(),
                    b.z(),
                    other.a.x(),
                    other.a.y(),
                    other.a.z(),
                    other.b.x(),
                    other.b.y(),
                    other.b.z());
            from = exact.getFirst().toFloat();
            to = exact.getLast().toFloat();
        }
        return new Segment3f(from, to);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Segment3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Segment3d toDouble() {
        return new Segment3d(a.toDouble(), b.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Segment3f parse(CharSequence text) {
        Parser in = new Parser(text, "Segment3f", 2);
        return new Segment3f(in.next(Point3f::parse), in.next(Point3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Segment3f", a, b);
    }

    private Triangle3f toTriangle() {
        return new Triangle3f(a, b, b);
    }
}
