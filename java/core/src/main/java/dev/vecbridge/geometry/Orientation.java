package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Determinants;
import dev.vecbridge.math.Point2d;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;

/**
 * Tells which side of a line or a plane a point is on. The answer is exact for all finite coordinates, so the answers
 * for many points never contradict each other, as a convex hull or a triangulation requires. Each method throws
 * {@link IllegalArgumentException} for a coordinate that isn't finite.
 */
public final class Orientation {
    private Orientation() {}

    /**
     * Returns 1 if the way from a by b to c turns counter-clockwise, -1 if clockwise, and 0 if they are on one line.
     */
    public static int sign(Point2f a, Point2f b, Point2f c) {
        return sign(Determinants.turn(a.x(), a.y(), b.x(), b.y(), c.x(), c.y()));
    }

    /** As {@link #sign(Point2f, Point2f, Point2f)}. */
    public static int sign(Point2d a, Point2d b, Point2d c) {
        return sign(Determinants.turn(a.x(), a.y(), b.x(), b.y(), c.x(), c.y()));
    }

    /**
     * Returns 1 if abc runs counter-clockwise as seen from d, -1 if clockwise, and 0 if all four are in one plane. That
     * is the sign of {@link Tetrahedron3f#signedVolume()}, and of d's height above the front of the triangle.
     */
    public static int sign(Point3f a, Point3f b, Point3f c, Point3f d) {
        return sign(
                Determinants.side(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), d.x(), d.y(), d.z()));
    }

    /** As {@link #sign(Point3f, Point3f, Point3f, Point3f)}. */
    public static int sign(Point3d a, Point3d b, Point3d c, Point3d d) {
        return sign(
                Determinants.side(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), d.x(), d.y(), d.z()));
    }

    private static int sign(double determinant) {
        if (Double.isNaN(determinant)) {
            throw new IllegalArgumentException("an orientation needs points with finite coordinates");
        }
        return determinant > 0 ? 1 : determinant < 0 ? -1 : 0;
    }
}
