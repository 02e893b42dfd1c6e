package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Spheres;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * An immutable filled circle, as used to bound a figure. One with a negative radius holds no point.
 *
 * @param center the center
 * @param radius the radius
 */
public record Circle2f(Point2f center, float radius) implements Serializable {
    /** Creates the circle. */
    public Circle2f {
        Objects.requireNonNull(center, "center");
    }

    /** Tells whether a point is inside this circle or on it. */
    public boolean contains(Point2f p) {
        return reaches(p, 0);
    }

    /** Tells whether the two have a point in common. */
    public boolean overlaps(Circle2f other) {
        return reaches(other.center, other.radius);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Circle2f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Circle2d toDouble() {
        return new Circle2d(center.toDouble(), (double) radius);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Circle2f parse(CharSequence text) {
        Parser in = new Parser(text, "Circle2f", 2);
        return new Circle2f(in.next(Point2f::parse), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Circle2f", center, radius);
    }

    private boolean reaches(Point2f p, float other) {
        return Spheres.reaches(center.x(), center.y(), 0, p.x(), p.y(), 0, radius, other);
    }
}
