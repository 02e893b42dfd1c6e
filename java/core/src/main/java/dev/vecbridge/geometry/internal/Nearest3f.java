package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Features.FACE;
import static dev.vecbridge.geometry.internal.Features.UNKNOWN;
import static dev.vecbridge.geometry.internal.Features.norm;
import static dev.vecbridge.geometry.internal.Features.plainArea;
import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;
import static java.lang.Math.abs;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;

/**
 * Finds the point of a triangle that is nearest to another. A segment is a triangle whose last two corners are equal.
 * Plain arithmetic comes first, then the {@link Features}, which serve at any thinness, and at last exact arithmetic.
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
        return unlessImprecise(
                atCorner(plain.u(), b, plain.v(), c, sum.toFloat()),
                precise,
                a.x(),
                a.y(),
                a.z(),
                b.x(),
                b.y(),
                b.z(),
                c.x(),
                c.y(),
                c.z(),
                p.x(),
                p.y(),
                p.z());
    }

    /** Returns the point of the segment ab that is nearest to {@code p}. */
    public static Point3f onSegment(Point3f a, Point3f b, Point3f p) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ap = p.toDouble().sub(a.toDouble());
        double size = ab.lengthSquared();
        double terms = size + ap.lengthSquared();
        double t = PlainNearest.share(ap.dot(ab), size);
        Point3f found = between(a, b, t);
        double distance = ab.mul(t).distanceSquared(ap);
        double scale = found.toVector().toDouble().lengthSquared() + (distance < size ? distance : size);
        boolean precise = size > 0x1p-300 && terms < 0x1p300 && terms <= SPREAD * SPREAD * scale;
        return unlessImprecise(
                found, precise, a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z());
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

    /** Returns a point if it is precise, and else finds it with care. */
    private static Point3f unlessImprecise(
            Point3f found,
            boolean precise,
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
        float x = found.x();
        float y = found.y();
        float z = found.z();
        if (!precise) {
            // With numbers going in and coming out, this path doesn't make the usual one allocate.
            Point3f careful = carefully(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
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
        Triangle3f t = new Triangle3f(new Point3f(ax, ay, az), new Point3f(bx, by, bz), new Point3f(cx, cy, cz));
        int feature = preciseFeature(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        if (feature == UNKNOWN) {
            return exactly(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        }
        if (feature == FACE) {
            return new Point3d(
                            onPlane(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz),
                            onPlane(ay, az, ax, by, bz, bx, cy, cz, cx, py, pz, px),
                            onPlane(az, ax, ay, bz, bx, by, cz, cx, cy, pz, px, py))
                    .toFloat();
        }
        Point3f from = firstCorner(feature, t);
        Point3f to = lastCorner(feature, t);
        return between(from, to, along(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), px, py, pz));
    }

    /** Returns the weights of a finite triangle's second and third corner in its point that is nearest to {@code p}. */
    public static Vec2f weights(Triangle3f t, Point3f p) {
        int feature = preciseFeature(t.a(), t.b(), t.c(), p);
        if (feature == UNKNOWN) {
            return ExactNearest.weights(
                            ExactVector.of(t.a()), ExactVector.of(t.b()), ExactVector.of(t.c()), ExactVector.of(p))
                    .toFloat();
        }
        if (feature == FACE) {
            return t.barycentric(p).yz().clamp(Vec2f.ZERO, Vec2f.ONE);
        }
        Point3f start = firstCorner(feature, t);
        Point3f end = lastCorner(feature, t);
        double share = along(start.x(), start.y(), start.z(), end.x(), end.y(), end.z(), p.x(), p.y(), p.z());
        return new Vec2f(
                between(first(feature, 0, 1, 0), last(feature, 0, 1, 0), share),
                between(first(feature, 0, 0, 1), last(feature, 0, 0, 1), share));
    }

    /** Tells whether two triangles are nearest to a point in a corner or an edge that they share. */
    static boolean shareFeature(Triangle3f one, Triangle3f other, Point3f p) {
        int mine = preciseFeature(one.a(), one.b(), one.c(), p);
        int theirs = preciseFeature(other.a(), other.b(), other.c(), p);
        if (mine == UNKNOWN || mine == FACE || theirs == UNKNOWN || theirs == FACE) {
            return false;
        }
        Point3f start = firstCorner(mine, one);
        Point3f end = lastCorner(mine, one);
        Point3f from = firstCorner(theirs, other);
        Point3f to = lastCorner(theirs, other);
        return (start.equals(from) && end.equals(to)) || (start.equals(to) && end.equals(from));
    }

    private static Point3f firstCorner(int feature, Triangle3f t) {
        return (feature & Features.A) != 0 ? t.a() : (feature & Features.B) != 0 ? t.b() : t.c();
    }

    private static Point3f lastCorner(int feature, Triangle3f t) {
        return (feature & Features.C) != 0 ? t.c() : (feature & Features.B) != 0 ? t.b() : t.a();
    }

    /** Returns a coordinate of a feature's first corner. */
    static float first(int feature, float a, float b, float c) {
        return (feature & Features.A) != 0 ? a : (feature & Features.B) != 0 ? b : c;
    }

    /** Returns a coordinate of its last. */
    static float last(int feature, float a, float b, float c) {
        return first(Integer.highestOneBit(feature & FACE), a, b, c);
    }

    /** Returns the nearest of the {@link Features}. */
    static int feature(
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
        if (!(isTame(ax, ay, az) && isTame(bx, by, bz) && isTame(cx, cy, cz) && isTame(px, py, pz))) {
            return UNKNOWN;
        }
        return bx == cx && by == cy && bz == cz
                ? Features.ofSegment(ax, ay, az, bx, by, bz, px, py, pz)
                : Features.ofTriangle(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    }

    private static int preciseFeature(Point3f a, Point3f b, Point3f c, Point3f p) {
        return preciseFeature(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z());
    }

    /** Returns the nearest feature, if the point on it will {@linkplain Precision3f#keepsDigits keep its digits}. */
    private static int preciseFeature(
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
        int feature = feature(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        if (Features.isCorner(feature)) {
            return feature;
        }
        double size = norm(bx - ax, by - ay, bz - az) + norm(cx - ax, cy - ay, cz - az);
        // The point is no further from a than the size, and no further from p than the distance.
        boolean precise = norm(px, py, pz) <= SPREAD * (norm(ax, ay, az) + size)
                && (size <= SPREAD * norm(px, py, pz)
                        || size
                                <= SPREAD
                                        * Distances3f.toFeature(
                                                feature, ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz));
        return precise ? feature : UNKNOWN;
    }

    /** Returns how far from a, at 0, to b, at 1, that segment is nearest to {@code p}. */
    static double along(
            double ax, double ay, double az, double bx, double by, double bz, double px, double py, double pz) {
        double ex = bx - ax;
        double ey = by - ay;
        double ez = bz - az;
        double part = (px - ax) * ex + (py - ay) * ey + (pz - az) * ez;
        double whole = ex * ex + ey * ey + ez * ez;
        return PlainNearest.share(part, whole);
    }

    /** Returns the point so far from a, at 0, to b, at 1. It keeps a coordinate that the two share. */
    public static Point3f between(Point3f a, Point3f b, double t) {
        return new Point3f(between(a.x(), b.x(), t), between(a.y(), b.y(), t), between(a.z(), b.z(), t));
    }

    private static float between(double from, double to, double t) {
        return (float) (t == 1 ? to : from + (to - from) * t);
    }

    /** Returns the x of a point's projection on a triangle's plane. */
    private static double onPlane(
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
        double nx = plainArea(ay, az, by, bz, cy, cz);
        double ny = plainArea(az, ax, bz, bx, cz, cx);
        double nz = plainArea(ax, ay, bx, by, cx, cy);
        if (Features.isThin(nx, ny, nz, ax, ay, az, bx, by, bz, cx, cy, cz)) {
            nx = Determinants.area(ay, az, by, bz, cy, cz);
            ny = Determinants.area(az, ax, bz, bx, cz, cx);
            nz = Determinants.area(ax, ay, bx, by, cx, cy);
        }
        double height = (nx * (px - ax) + ny * (py - ay) + nz * (pz - az)) / (nx * nx + ny * ny + nz * nz);
        if (abs(nx) < abs(ny) || abs(nx) < abs(nz)) {
            return px - nx * height;
        }
        // The coordinate that changes most follows from the others. So the point is in the plane from any height.
        return ax - (ny * (py - ny * height - ay) + nz * (pz - nz * height - az)) / nx;
    }

    private static Point3f exactly(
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
        if (!(areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz) && areFinite(px, py, pz))) {
            return new Point3f(Float.NaN, Float.NaN, Float.NaN);
        }
        return ExactNearest.onTriangle(
                        ExactVector.of(ax, ay, az),
                        ExactVector.of(bx, by, bz),
                        ExactVector.of(cx, cy, cz),
                        ExactVector.of(px, py, pz))
                .toPoint()
                .toFloat();
    }
}
