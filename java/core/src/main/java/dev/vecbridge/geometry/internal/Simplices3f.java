package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.isInRange;
import static dev.vecbridge.geometry.internal.Features.norm;
import static dev.vecbridge.geometry.internal.Features.plainArea;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec4d;

/** The measures of triangles and tetrahedra, and the weights of their corners, however thin they are. */
public final class Simplices3f {
    private Simplices3f() {}

    /** Returns a triangle's area. */
    public static double area(Point3f a, Point3f b, Point3f c) {
        double length = Math.sqrt(cross(a, b, c).lengthSquared());
        return Double.isNaN(length)
                ? exactArea(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z())
                : length / 2;
    }

    private static double exactArea(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        return areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz)
                ? exactCross(ax, ay, az, bx, by, bz, cx, cy, cz)
                        .lengthSquared()
                        .sqrt()
                        .mul(Exact.of(0.5))
                        .toDouble()
                : Double.NaN;
    }

    /** Returns a triangle's unit normal, which is zero only if the corners are exactly on one line. */
    public static Vec3d normal(Point3f a, Point3f b, Point3f c) {
        Vec3d cross = cross(a, b, c);
        double x = cross.x();
        double y = cross.y();
        double z = cross.z();
        if (Double.isNaN(x + y + z)) {
            Vec3d exact = exactNormal(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
            x = exact.x();
            y = exact.y();
            z = exact.z();
        }
        return new Vec3d(x, y, z).normalize();
    }

    private static Vec3d exactNormal(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        return areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz)
                ? exactCross(ax, ay, az, bx, by, bz, cx, cy, cz).normalize()
                : Vec3d.splat(Double.NaN);
    }

    /** Returns the weight of a in a point's projection on the plane of abc: NaN if that has no area. */
    public static double weight(Point3f a, Point3f b, Point3f c, Point3f p) {
        return weight(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z());
    }

    private static double weight(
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
        Vec3d whole = cross(ax, ay, az, bx, by, bz, cx, cy, cz);
        Vec3d terms = cross(px, py, pz, bx, by, bz, cx, cy, cz).mul(whole);
        double area = whole.lengthSquared();
        // The terms cancel for a point high above the plane.
        return terms.abs().sum() <= 64 * Math.max(area, Math.abs(terms.sum()))
                ? terms.sum() / area
                : exactWeight(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    }

    private static double exactWeight(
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
        if (!(areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz) && areFinite(px, py, pz))) {
            return Double.NaN;
        }
        ExactVector whole = exactCross(ax, ay, az, bx, by, bz, cx, cy, cz);
        return whole.isZero()
                ? Double.NaN
                : exactCross(px, py, pz, bx, by, bz, cx, cy, cz)
                        .dot(whole)
                        .div(whole.lengthSquared())
                        .toDouble();
    }

    /** Returns a number that is positive if {@code p} is in front of abc, and zero only if it is in its plane. */
    public static double side(Point3f a, Point3f b, Point3f c, Point3f p) {
        return Determinants.side(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z());
    }

    /** Returns a tetrahedron's volume, with the sign of {@link #side}. */
    public static double volume(Point3f a, Point3f b, Point3f c, Point3f d) {
        double volume = determinant(a, b, c, d);
        return Double.isInfinite(volume)
                ? exactDeterminant(a, b, c, d).div(Exact.of(6)).toDouble()
                : volume / 6;
    }

    /** Returns the weights of a tetrahedron's corners in a point, which aren't finite if it has no volume. */
    public static Vec4d weights(Point3f a, Point3f b, Point3f c, Point3f d, Point3f p) {
        return new Vec4d(weight(a, b, c, d, p), weight(b, a, d, c, p), weight(c, a, b, d, p), weight(d, a, c, b, p));
    }

    private static double weight(Point3f a, Point3f b, Point3f c, Point3f d, Point3f p) {
        double part = determinant(p, b, c, d);
        double whole = determinant(a, b, c, d);
        return (isInRange(part) && isInRange(whole)) || whole == 0 || Double.isNaN(part) || Double.isNaN(whole)
                ? part / whole + 0
                : exactDeterminant(p, b, c, d).div(exactDeterminant(a, b, c, d)).toDouble();
    }

    private static double determinant(Point3f a, Point3f b, Point3f c, Point3f d) {
        return Determinants.volume(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), a.x(), a.y(), a.z(), d.x(), d.y(),
                d.z());
    }

    private static Exact exactDeterminant(Point3f a, Point3f b, Point3f c, Point3f d) {
        return exactCross(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z())
                .dot(ExactVector.of(d).sub(ExactVector.of(a)));
    }

    private static Vec3d cross(Point3f a, Point3f b, Point3f c) {
        return cross(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    /** Returns (b - a) × (c - a), or NaN if its square may be out of range. */
    private static Vec3d cross(
            float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz) {
        double x = plainArea(ay, az, by, bz, cy, cz);
        double y = plainArea(az, ax, bz, bx, cz, cx);
        double z = plainArea(ax, ay, bx, by, cx, cy);
        if (!(64 * terms(ax, ay, az, bx, by, bz, cx, cy, cz) <= Precision3f.SPARE * norm(x, y, z))) {
            x = Determinants.area(ay, az, by, bz, cy, cz);
            y = Determinants.area(az, ax, bz, bx, cz, cx);
            z = Determinants.area(ax, ay, bx, by, cx, cy);
        }
        return new Vec3d(isTame(ax, ay, az) && isTame(bx, by, bz) && isTame(cx, cy, cz) ? x : Double.NaN, y, z);
    }

    private static double terms(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        return norm(bx - ax, by - ay, bz - az) * norm(cx - ax, cy - ay, cz - az);
    }

    private static ExactVector exactCross(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        ExactVector a = ExactVector.of(ax, ay, az);
        return ExactVector.of(bx, by, bz)
                .sub(a)
                .cross(ExactVector.of(cx, cy, cz).sub(a));
    }
}
