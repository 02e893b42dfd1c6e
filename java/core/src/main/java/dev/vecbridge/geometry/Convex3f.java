package dev.vecbridge.geometry;

import dev.vecbridge.math.Point3f;

/** An immutable convex set of points, its inside and its boundary. Any two can be tested for overlap. */
public sealed interface Convex3f permits Bounds3f, OrientedBox3f, Segment3f, Sphere3f, Tetrahedron3f, Triangle3f {
    /** Returns the box around this set. */
    Bounds3f bounds();

    /**
     * Returns the point of this set that is nearest to {@code p}: itself, if it is inside.
     *
     * @throws IllegalStateException if the set is empty
     */
    Point3f closestPoint(Point3f p);

    /** Returns the distance from a point to the nearest one of this set: 0 inside, and infinite if it is empty. */
    default float distance(Point3f p) {
        return closestPoint(p).distance(p);
    }

    /**
     * Tells, exactly, whether the two have a point in common. Two that only touch do. One with a NaN in it overlaps
     * nothing.
     */
    default boolean overlaps(Convex3f other) {
        // Each type has shorter ways, and comes here for what rounding leaves open.
        return other instanceof Sphere3f
                ? other.overlaps(this)
                : Hull3f.of(this).overlaps(Hull3f.of(other));
    }
}
