package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.area;
import static dev.vecbridge.geometry.internal.Features.BORDERLINE;
import static dev.vecbridge.geometry.internal.Features.FACE;
import static dev.vecbridge.geometry.internal.Features.UNKNOWN;
import static dev.vecbridge.geometry.internal.Features.norm;
import static dev.vecbridge.geometry.internal.Nearest3f.first;
import static dev.vecbridge.geometry.internal.Nearest3f.last;
import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;

/**
 * Measures the distance from a point to a triangle with all its digits, however small it is, and compares such
 * distances exactly. A segment is a triangle whose last two corners are equal.
 */
public final class Distances3f {
    /** Two distances that differ by more than this share are in the right order. */
    private static final double DOUBT = 2 * Precision3f.ERROR;

    private Distances3f() {}

    /** Returns the distance from the triangle abc to {@code p}. */
    public static double toTriangle(Point3f a, Point3f b, Point3f c, Point3f p) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ac = c.toDouble().sub(a.toDouble());
        Vec3d ap = p.toDouble().sub(a.toDouble());
        PlainNearest plain = PlainNearest.of(ab, ac, ap);
        double square = plain.way(ab, ac).distanceSquared(ap);
        return plain.isWithin(SPREAD, square)
                ? Math.sqrt(square)
                : carefully(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z());
    }

    /** Returns the distance from the segment ab to {@code p}. */
    public static double toSegment(Point3f a, Point3f b, Point3f p) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ap = p.toDouble().sub(a.toDouble());
        double size = ab.lengthSquared();
        double terms = size + ap.lengthSquared();
        double square = ab.mul(PlainNearest.share(ap.dot(ab), size)).distanceSquared(ap);
        return size > 0x1p-300 && terms < 0x1p300 && terms <= SPREAD * SPREAD * square
                ? Math.sqrt(square)
                : carefully(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z());
    }

    /** Tells whether the triangle abc has a point within a radius of {@code p}. */
    public static boolean reaches(Point3f a, Point3f b, Point3f c, Point3f p, float radius) {
        double distance = toTriangle(a, b, c, p);
        return areClose(distance, radius)
                ? reachesExactly(
                        a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z(), radius)
                : distance < radius;
    }

    /** Tells whether two distances may be in either order. */
    public static boolean areClose(double first, double second) {
        return !(Math.abs(first - second) > DOUBT * Math.min(first, second) + Float.MIN_NORMAL);
    }

    /**
     * Returns a negative number if the first of two finite triangles is the nearer to a finite point, and zero for a
     * tie. It is for distances that {@link #areClose}: from far away, those to very different places are.
     */
    public static int compare(Triangle3f first, Triangle3f second, Point3f p) {
        if (Nearest3f.shareFeature(first, second, p)) {
            return 0;
        }
        double one = wide(first, p);
        double other = wide(second, p);
        return Distances3d.areClose(one, other)
                ? square(first.a(), first.b(), first.c(), p).compare(square(second.a(), second.b(), second.c(), p))
                : Double.compare(one, other);
    }

    private static double wide(Triangle3f t, Point3f p) {
        return Distances3d.toTriangle(t.a().toDouble(), t.b().toDouble(), t.c().toDouble(), p.toDouble());
    }

    private static boolean reachesExactly(
            float ax,
            float ay,
            float az,
            float bx,
            float by,
            float bz,
            float cx,
            float cy,
            float cz,
            float px,
            float py,
            float pz,
            float radius) {
        if (!(radius >= 0
                && areFinite(ax, ay, az)
                && areFinite(bx, by, bz)
                && areFinite(cx, cy, cz)
                && areFinite(px, py, pz))) {
            return false;
        }
        Exact square = square(
                new Point3f(ax, ay, az), new Point3f(bx, by, bz), new Point3f(cx, cy, cz), new Point3f(px, py, pz));
        return radius == Float.POSITIVE_INFINITY
                || square.compare(Exact.of(radius).mul(Exact.of(radius))) <= 0;
    }

    private static double carefully(
            float ax,
            float ay,
            float az,
            float bx,
            float by,
            float bz,
            float cx,
            float cy,
            float cz,
            float px,
            float py,
            float pz) {
        int feature = Nearest3f.feature(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        double distance = toFeature(feature, ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        if (!Double.isNaN(distance)) {
            return distance;
        }
        if (!(areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz))) {
            return Double.NaN;
        }
        return areFinite(px, py, pz)
                ? square(
                                new Point3f(ax, ay, az),
                                new Point3f(bx, by, bz),
                                new Point3f(cx, cy, cz),
                                new Point3f(px, py, pz))
                        .sqrt()
                        .toDouble()
                : norm(px, py, pz);
    }

    /** Returns the distance to one of the {@link Features}, or NaN if that needs exact arithmetic. */
    static double toFeature(
            int feature,
            float ax,
            float ay,
            float az,
            float bx,
            float by,
            float bz,
            float cx,
            float cy,
            float cz,
            float px,
            float py,
            float pz) {
        if (feature == UNKNOWN) {
            return Double.NaN;
        }
        if (feature == FACE) {
            return toPlane(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        }
        double x = first(feature, ax, bx, cx);
        double y = first(feature, ay, by, cy);
        double z = first(feature, az, bz, cz);
        return Features.isCorner(feature)
                ? length(px - x, py - y, pz - z)
                : toLine(
                        feature,
                        x,
                        y,
                        z,
                        last(feature, ax, bx, cx),
                        last(feature, ay, by, cy),
                        last(feature, az, bz, cz),
                        px,
                        py,
                        pz);
    }

    private static double toLine(
            int feature,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz) {
        double edge = length(bx - ax, by - ay, bz - az);
        double distance =
                length(area(ay, az, by, bz, py, pz), area(az, ax, bz, bx, pz, px), area(ax, ay, bx, by, px, py)) / edge;
        // The wrong region changes the distance only by the square of the way to the right one.
        return (feature & BORDERLINE) == 0 || distance > 0x1p-18 * (norm(px - ax, py - ay, pz - az) + edge)
                ? distance
                : Double.NaN;
    }

    private static double toPlane(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz,
            double px,
            double py,
            double pz) {
        return Math.abs(Determinants.volume(ax, ay, az, bx, by, bz, cx, cy, cz, ax, ay, az, px, py, pz, SPREAD))
                / length(area(ay, az, by, bz, cy, cz), area(az, ax, bz, bx, cz, cx), area(ax, ay, bx, by, cx, cy));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static Exact square(Point3f a, Point3f b, Point3f c, Point3f p) {
        return ExactNearest.squareToTriangle(
                ExactVector.of(a), ExactVector.of(b), ExactVector.of(c), ExactVector.of(p));
    }
}
