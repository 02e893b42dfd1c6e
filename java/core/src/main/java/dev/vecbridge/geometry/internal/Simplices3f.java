package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.isInRange;
import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec4d;

/** The measures of triangles and tetrahedra, and the weights of their corners, however thin they are. */
public final class Simplices3f {
    private Simplices3f() {}

    /** Returns a triangle's area. */
    public static double area(Point3f a, Point3f b, Point3f c) {
        double length = Math.sqrt(plainCross(a, b, c).lengthSquared());
        return Double.isNaN(length)
                ? carefulArea(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z())
                : length / 2;
    }

    private static double carefulArea(
            float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz) {
        double length = cross(ax, ay, az, bx, by, bz, cx, cy, cz).length();
        return Double.isNaN(length) && areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz)
                ? exactCross(ax, ay, az, bx, by, bz, cx, cy, cz)
                        .lengthSquared()
                        .sqrt()
                        .mul(Exact.of(0.5))
                        .toDouble()
                : length / 2;
    }

    /** Returns a triangle's unit normal, which is zero only if the corners are exactly on one line. */
    public static Vec3d normal(Point3f a, Point3f b, Point3f c) {
        Vec3d cross = plainCross(a, b, c);
        double length = Math.sqrt(cross.lengthSquared());
        double x = cross.x() / length;
        double y = cross.y() / length;
        double z = cross.z() / length;
        if (Double.isNaN(length)) {
            Vec3d careful = carefulNormal(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
            x = careful.x();
            y = careful.y();
            z = careful.z();
        }
        return new Vec3d(x, y, z);
    }

    private static Vec3d carefulNormal(
            float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz) {
        Vec3d cross = cross(ax, ay, az, bx, by, bz, cx, cy, cz);
        return cross.hasNaN() && areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(cx, cy, cz)
                ? exactCross(ax, ay, az, bx, by, bz, cx, cy, cz).normalize()
                : cross.normalize();
    }

    /** Returns the weights of a triangle's corners in a point's projection on its plane: NaN if it has no area. */
    public static Vec3d weights(Point3f a, Point3f b, Point3f c, Point3f p) {
        Vec3d toA = a.toDouble().sub(p.toDouble());
        Vec3d toB = b.toDouble().sub(p.toDouble());
        Vec3d toC = c.toDouble().sub(p.toDouble());
        Vec3d normal = plainCross(a, b, c);
        // Each is taken from p, so that it is exactly 0 at the other corners.
        Vec3d parts = new Vec3d(
                toB.cross(toC).dot(normal),
                toC.cross(toA).dot(normal),
                toA.cross(toB).dot(normal));
        double reach = toA.lengthSquared() + toB.lengthSquared() + toC.lengthSquared();
        Vec3d plain = parts.div(parts.sum());
        double size = plain.abs().sum();
        return reach * reach <= SPREAD * SPREAD * normal.lengthSquared() && size <= SPREAD / 8
                ? plain
                : new Vec3d(
                        weight(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z()),
                        weight(b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), a.x(), a.y(), a.z(), p.x(), p.y(), p.z()),
                        weight(c.x(), c.y(), c.z(), a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z()));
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
        return terms.abs().sum() <= SPREAD * Math.max(area, Math.abs(terms.sum()))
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

    static double determinant(Point3f a, Point3f b, Point3f c, Point3f d) {
        return Determinants.volume(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), a.x(), a.y(), a.z(), d.x(), d.y(), d.z(),
                SPREAD);
    }

    /** Returns six times the signed volume of a tetrahedron with finite corners. */
    public static Exact exactDeterminant(Point3f a, Point3f b, Point3f c, Point3f d) {
        return exactCross(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z())
                .dot(ExactVector.of(d).sub(ExactVector.of(a)));
    }

    /** Returns (b - a) × (c - a) from the rounded edges, or NaN if it has lost digits or its square is out of range. */
    private static Vec3d plainCross(Point3f a, Point3f b, Point3f c) {
        Vec3d ab = b.toDouble().sub(a.toDouble());
        Vec3d ac = c.toDouble().sub(a.toDouble());
        Vec3d cross = ab.cross(ac);
        double square = cross.lengthSquared();
        boolean precise = ab.lengthSquared() * ac.lengthSquared() <= SPREAD * SPREAD * square
                && square > 0x1p-400
                && ab.lengthSquared() + ac.lengthSquared() < 0x1p400;
        return new Vec3d(precise ? cross.x() : Double.NaN, cross.y(), cross.z());
    }

    /** Returns (b - a) × (c - a), or NaN if its square may be out of range. */
    static Vec3d cross(float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz) {
        double x = Determinants.area(ay, az, by, bz, cy, cz);
        double y = Determinants.area(az, ax, bz, bx, cz, cx);
        double z = Determinants.area(ax, ay, bx, by, cx, cy);
        return new Vec3d(isTame(ax, ay, az) && isTame(bx, by, bz) && isTame(cx, cy, cz) ? x : Double.NaN, y, z);
    }

    private static ExactVector exactCross(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        ExactVector a = ExactVector.of(ax, ay, az);
        return ExactVector.of(bx, by, bz)
                .sub(a)
                .cross(ExactVector.of(cx, cy, cz).sub(a));
    }
}
