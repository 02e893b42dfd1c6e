package dev.vecbridge.geometry;

import dev.vecbridge.math.Point2f;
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
        return center.distance(p) <= radius;
    }

    /** Tells whether the two have a point in common. */
    public boolean overlaps(Circle2f other) {
        return radius >= 0 && other.radius >= 0 && center.distance(other.center) <= radius + other.radius;
    }
}
