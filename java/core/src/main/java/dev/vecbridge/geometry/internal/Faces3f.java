package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.isInRange;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import java.util.List;

/** What a solid's faces tell together. */
public final class Faces3f {
    private Faces3f() {}

    /** Returns the face that is nearest to a point. All must be finite. */
    public static Triangle3f nearest(List<Triangle3f> faces, Point3f p) {
        Triangle3f nearest = faces.getFirst();
        double least = nearest.distance(p);
        for (Triangle3f face : faces.subList(1, faces.size())) {
            double distance = face.distance(p);
            if (Distances3f.areClose(distance, least) ? Distances3f.compare(face, nearest, p) < 0 : distance < least) {
                nearest = face;
                least = distance;
            }
        }
        return nearest;
    }

    /**
     * Returns the first {@code t} of a valid ray's range that is behind all faces, or +∞. It is NaN if that needs exact
     * arithmetic.
     */
    public static double nearestT(List<Triangle3f> faces, Ray3f ray) {
        double enter = ray.tMin();
        double exit = ray.tMax();
        for (Triangle3f face : faces) {
            double height = volume(face, face.a(), ray.origin());
            double speed = volume(face, Point3f.ORIGIN, ray.direction().toPoint());
            if (!(isInRange(height) && isInRange(speed))) {
                return Double.NaN;
            }
            if (height > 0 && speed >= 0) {
                return Double.POSITIVE_INFINITY;
            }
            if (speed < 0) {
                enter = Math.max(enter, 0 - height / speed);
            } else if (speed > 0) {
                exit = Math.min(exit, 0 - height / speed);
            }
        }
        if (!(Math.abs(enter - exit) > 0x1p-49 * Precision3f.SPREAD * enter)) {
            return Double.NaN;
        }
        return enter < exit ? enter : Double.POSITIVE_INFINITY;
    }

    private static double volume(Triangle3f face, Point3f from, Point3f to) {
        Point3f a = face.a();
        Point3f b = face.b();
        Point3f c = face.c();
        return Determinants.volume(
                a.x(),
                a.y(),
                a.z(),
                b.x(),
                b.y(),
                b.z(),
                c.x(),
                c.y(),
                c.z(),
                from.x(),
                from.y(),
                from.z(),
                to.x(),
                to.y(),
                to.z(),
                Precision3f.SPREAD);
    }
}
