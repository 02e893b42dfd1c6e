package dev.vecbridge.geometry;

import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import java.util.Objects;

/**
 * The immutable plane of the points {@code p} where {@code normal · p + offset} is zero.
 *
 * @param normal points to the plane's front; distances are in units of its length, so it is usually a unit normal
 * @param offset the signed distance of the origin
 */
public record Plane3f(Normal3f normal, float offset) {
    /** Creates the plane. */
    public Plane3f {
        Objects.requireNonNull(normal, "normal");
    }

    /** Returns how far a point is in front of this plane: negative behind it. */
    public float signedDistance(Point3f p) {
        return normal.dot(p.toVector()) + offset;
    }
}
