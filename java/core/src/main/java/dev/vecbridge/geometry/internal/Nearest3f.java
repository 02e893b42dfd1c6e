package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;

/**
 * Finds the point of a triangle or a segment that is nearest to another: in plain arithmetic where that keeps the
 * digits, and else as a {@link NearestFeature3f}. {@link #onTriangle} is near the largest size that the JIT inlines.
 */
public final class Nearest3f {
    private Nearest3f() {}

    /** Returns the point of the triangle abc that is nearest to {@code p}. */
    public static Point3f onTriangle(Point3f a, Point3f b, Point3f c, Point3f p) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ac = c.toDouble().sub(a.toDouble());
        PlainNearest plain = PlainNearest.of(ab, ac, p.toDouble().sub(a.toDouble()));
        Point3d sum = a.toDouble().add(plain.way(ab, ac));
        boolean precise = plain.isWithin(SPREAD, sum.toVector().lengthSquared());
        return unlessImprecise(atCorner(plain.u(), b, plain.v(), c, sum.toFloat()), precise, a, b, c, p);
    }

    /** Returns the point of the segment ab that is nearest to {@code p}. */
    public static Point3f onSegment(Point3f a, Point3f b, Point3f p) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ap = p.toDouble().sub(a.toDouble());
        double size = ab.lengthSquared();
        double terms = size + ap.lengthSquared();
        Point3f found = between(a, b, PlainNearest.share(ap.dot(ab), size));
        boolean precise = size > 0x1p-300
                && terms < 0x1p300
                && terms <= SPREAD * SPREAD * found.toVector().toDouble().lengthSquared();
        return unlessImprecise(found, precise, a, b, b, p);
    }

    /** Returns the point so far from a, at 0, to b, at 1. It keeps a coordinate that the two share. */
    public static Point3f between(Point3f a, Point3f b, double t) {
        return new Point3f(between(a.x(), b.x(), t), between(a.y(), b.y(), t), between(a.z(), b.z(), t));
    }

    private static float between(double from, double to, double t) {
        return (float) (t == 1 ? to : from + (to - from) * t);
    }

    /** Takes a corner itself where it has all the weight, since a plus the way to it may round to another point. */
    private static Point3f atCorner(double u, Point3f b, double v, Point3f c, Point3f otherwise) {
        float x = otherwise.x();
        float y = otherwise.y();
        float z = otherwise.z();
        if (u == 1) {
            x = b.x();
            y = b.y();
            z = b.z();
        } else if (v == 1) {
            x = c.x();
            y = c.y();
            z = c.z();
        }
        return new Point3f(x, y, z);
    }

    private static Point3f unlessImprecise(Point3f found, boolean precise, Point3f a, Point3f b, Point3f c, Point3f p) {
        float x = found.x();
        float y = found.y();
        float z = found.z();
        if (!precise) {
            // With numbers going in and coming out, this path doesn't make the usual one allocate.
            Point3f careful =
                    carefully(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z());
            x = careful.x();
            y = careful.y();
            z = careful.z();
        }
        return new Point3f(x, y, z);
    }

    private static Point3f carefully(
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
        Triangle3f triangle = new Triangle3f(new Point3f(ax, ay, az), new Point3f(bx, by, bz), new Point3f(cx, cy, cz));
        return NearestFeature3f.of(triangle, new Point3f(px, py, pz)).point();
    }
}
