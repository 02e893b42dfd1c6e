package dev.vecbridge.geometry;

import dev.vecbridge.math.Point3f;
import java.util.Objects;

/**
 * An immutable solid sphere, as used to bound an object. One with a negative radius holds no point.
 *
 * @param center the center
 * @param radius the radius
 */
public record Sphere3f(Point3f center, float radius) {
    /** Creates the sphere. */
    public Sphere3f {
        Objects.requireNonNull(center, "center");
    }

    /** Tells whether a point is inside this sphere or on its surface. */
    public boolean contains(Point3f p) {
        return center.distance(p) <= radius;
    }
}
