package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;

/**
 * Measures the distance from a point to a triangle or a segment with all its digits, however small it is, and compares
 * such distances exactly.
 */
public final class Distances3f {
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

    /** Takes numbers, so that the usual path needn't allocate the points. */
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
        return NearestFeature3f.of(
                        new Triangle3f(new Point3f(ax, ay, az), new Point3f(bx, by, bz), new Point3f(cx, cy, cz)),
                        new Point3f(px, py, pz))
                .distance();
    }

    /** Tells, exactly, whether the triangle abc has a point within a radius of {@code p}, given their distance. */
    public static boolean reaches(Point3f a, Point3f b, Point3f c, Point3f p, float radius, double distance) {
        if (!areClose(distance, radius)) {
            return distance < radius;
        }
        if (!(radius >= 0 && !Double.isNaN(distance) && p.isFinite())) {
            return false;
        }
        ExactNearest exact = new ExactNearest(
                ExactVector.of(a.x(), a.y(), a.z()),
                ExactVector.of(b.x(), b.y(), b.z()),
                ExactVector.of(c.x(), c.y(), c.z()),
                ExactVector.of(p.x(), p.y(), p.z()));
        return radius == Float.POSITIVE_INFINITY
                || exact.square().compare(Exact.of(radius).mul(Exact.of(radius))) <= 0;
    }

    /** Tells whether two distances may be in either order. */
    public static boolean areClose(double first, double second) {
        return !(Math.abs(first - second) > 2 * Precision3f.ERROR * Math.min(first, second) + Float.MIN_NORMAL);
    }

    /**
     * Returns a negative number if the first of two finite triangles is the nearer to a finite point, and zero for a
     * tie. It is for distances that {@link #areClose}: from far away, those to very different places are.
     */
    public static int compare(Triangle3f first, Triangle3f second, Point3f p) {
        if (NearestFeature3f.of(first, p).isSharedWith(NearestFeature3f.of(second, p))) {
            return 0;
        }
        double one = wide(first, p);
        double other = wide(second, p);
        return Distances3d.areClose(one, other)
                ? exact(first, p).square().compare(exact(second, p).square())
                : Double.compare(one, other);
    }

    static ExactNearest exact(Triangle3f t, Point3f p) {
        return new ExactNearest(ExactVector.of(t.a()), ExactVector.of(t.b()), ExactVector.of(t.c()), ExactVector.of(p));
    }

    private static double wide(Triangle3f t, Point3f p) {
        return Distances3d.toTriangle(t.a().toDouble(), t.b().toDouble(), t.c().toDouble(), p.toDouble());
    }
}
