package dev.vecbridge.geometry;

import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/**
 * The immutable straight line between two points of the plane, which may be the same.
 *
 * @param a where it starts
 * @param b where it ends
 */
public record Segment2f(Point2f a, Point2f b) implements Serializable {
    /** Creates the segment. */
    public Segment2f {
        Objects.requireNonNull(a, "a");
        Objects.requireNonNull(b, "b");
    }

    /** Returns the distance between the ends. */
    public float length() {
        return a.distance(b);
    }

    /** Returns the point so far from {@code a}, at 0, to {@code b}, at 1. */
    public Point2f at(float t) {
        return a.lerp(b, t);
    }

    /** Returns the ray that covers this segment as {@code t} goes from 0 to 1. */
    public Ray2f toRay() {
        return Ray2f.between(a, b);
    }

    /** Returns the rectangle around this segment. */
    public Bounds2f bounds() {
        return Bounds2f.of(a, b);
    }

    /** Returns the point of this segment that is nearest to {@code p}. */
    public Point2f closestPoint(Point2f p) {
        return flat(inSpace().closestPoint(inSpace(p)));
    }

    /** Returns the distance from a point to the nearest one of this segment. */
    public float distance(Point2f p) {
        return inSpace().distance(inSpace(p));
    }

    /** Tells whether the two cross or touch. */
    public boolean overlaps(Segment2f other) {
        return inSpace().overlaps(other.inSpace());
    }

    /** Returns where the two cross or touch: any point that they share, if they lie on one line. */
    public Optional<Point2f> intersection(Segment2f other) {
        return overlaps(other) ? Optional.of(shortestTo(other).a) : Optional.empty();
    }

    /**
     * Returns the shortest segment from a point of this one to a point of another: any of them, if they are parallel.
     */
    public Segment2f shortestTo(Segment2f other) {
        Segment3f shortest = inSpace().shortestTo(other.inSpace());
        return new Segment2f(flat(shortest.a()), flat(shortest.b()));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Segment2f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Segment2d toDouble() {
        return new Segment2d(a.toDouble(), b.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Segment2f parse(CharSequence text) {
        Parser in = new Parser(text, "Segment2f", 2);
        return new Segment2f(in.next(Point2f::parse), in.next(Point2f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Segment2f", a, b);
    }

    private Segment3f inSpace() {
        return new Segment3f(inSpace(a), inSpace(b));
    }

    private static Point3f inSpace(Point2f p) {
        return new Point3f(p.x(), p.y(), 0);
    }

    private static Point2f flat(Point3f p) {
        return new Point2f(p.x(), p.y());
    }
}
