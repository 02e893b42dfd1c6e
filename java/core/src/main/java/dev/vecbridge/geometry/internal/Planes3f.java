package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Measures.norm;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;
import static java.lang.Math.abs;

import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;

/** The arithmetic of a plane, whose offset cancels against any point that is near it and far from the origin. */
public final class Planes3f {
    private Planes3f() {}

    /** Returns {@code normal · p + offset} with all its digits, and zero only if it is. */
    public static double height(Normal3f n, float offset, Point3f p) {
        return height(n.x(), n.y(), n.z(), offset, p.x(), p.y(), p.z());
    }

    private static double height(double nx, double ny, double nz, double offset, double px, double py, double pz) {
        double height = nx * px + ny * py + nz * pz + offset;
        return norm(nx * px, ny * py, nz * pz) + Double.MIN_NORMAL < Precision3f.SPREAD * abs(height)
                        && abs(height) <= Double.MAX_VALUE
                ? height
                : Measures.height(nx, ny, nz, offset, px, py, pz);
    }

    /** Returns the distance to a point, whatever the normal's length. */
    public static double distance(Normal3f n, float offset, Point3f p) {
        double height = abs(height(n, offset, p));
        double square = square(n.x(), n.y(), n.z());
        return Determinants.isInRange(height) && square > 0x1p-500 && square < 0x1p500
                ? height / Math.sqrt(square)
                : exactDistance(n.x(), n.y(), n.z(), offset, p.x(), p.y(), p.z());
    }

    private static double exactDistance(
            double nx, double ny, double nz, double offset, double px, double py, double pz) {
        if (!isProper(nx, ny, nz, offset, px, py, pz)) {
            return abs(Measures.height(nx, ny, nz, offset, px, py, pz)) / norm(nx, ny, nz);
        }
        ExactVector normal = ExactVector.of(nx, ny, nz);
        return exactHeight(normal, offset, ExactVector.of(px, py, pz))
                .abs()
                .div(normal.lengthSquared().sqrt())
                .toDouble();
    }

    /** Tells, exactly, whether the plane has a point within a radius of {@code p}. */
    public static boolean reaches(Normal3f n, float offset, Point3f p, float radius) {
        double distance = distance(n, offset, p);
        return Distances3f.areClose(distance, radius)
                ? reachesExactly(n.x(), n.y(), n.z(), offset, p.x(), p.y(), p.z(), radius)
                : distance < radius;
    }

    private static boolean reachesExactly(
            double nx, double ny, double nz, double offset, double px, double py, double pz, double radius) {
        if (!(radius >= 0 && isProper(nx, ny, nz, offset, px, py, pz))) {
            return false;
        }
        ExactVector normal = ExactVector.of(nx, ny, nz);
        Exact height = exactHeight(normal, offset, ExactVector.of(px, py, pz));
        return radius == Double.POSITIVE_INFINITY
                || height.mul(height).compare(normal.mul(Exact.of(radius)).lengthSquared()) <= 0;
    }

    /** Returns the point of the plane that is nearest to {@code p}. */
    public static Point3f closestPoint(Normal3f n, float offset, Point3f p) {
        Vec3d normal = n.toVector().toDouble();
        Vec3d from = p.toVector().toDouble();
        double square = normal.lengthSquared();
        Vec3d foot = from.sub(normal.mul((normal.dot(from) + offset) / square));
        float x = (float) foot.x();
        float y = (float) foot.y();
        float z = (float) foot.z();
        double size = foot.abs().sum();
        if (!(from.abs().sum() <= Precision3f.SPREAD * size
                && square > 0x1p-300
                && size > 0x1p-300
                && square + size < 0x1p300)) {
            x = projection(n.x(), n.y(), n.z(), offset, p.x(), p.y(), p.z());
            y = projection(n.y(), n.z(), n.x(), offset, p.y(), p.z(), p.x());
            z = projection(n.z(), n.x(), n.y(), offset, p.z(), p.x(), p.y());
        }
        return new Point3f(x, y, z);
    }

    /** Returns the x of that point. In this form, the height over a plane along the axes cancels nothing. */
    private static float projection(float nx, float ny, float nz, float offset, float px, float py, float pz) {
        double whole = square(nx, ny, nz);
        double kept = px * (square(0, ny, nz) / whole);
        double share = nx / whole;
        double x = kept - share * height(0, ny, nz, offset, 0, py, pz);
        return (float)
                (isTame(nx, ny, nz)
                                && isTame(px, py, pz)
                                && isTame(offset, 0, 0)
                                && abs(kept) <= Precision3f.SPREAD * Math.max(abs(x), aside(nx, ny, nz, px, py, pz))
                        ? x
                        : exactProjection(nx, ny, nz, offset, px, py, pz));
    }

    /** Returns about how far a point is from the normal's line through the origin. So is its projection. */
    private static double aside(double nx, double ny, double nz, double px, double py, double pz) {
        return norm(ny * pz - nz * py, nz * px - nx * pz, nx * py - ny * px) / norm(nx, ny, nz);
    }

    private static double exactProjection(
            double nx, double ny, double nz, double offset, double px, double py, double pz) {
        if (!isProper(nx, ny, nz, offset, px, py, pz)) {
            return Double.NaN;
        }
        ExactVector normal = ExactVector.of(nx, ny, nz);
        Exact steps = exactHeight(normal, offset, ExactVector.of(px, py, pz)).div(normal.lengthSquared());
        return Exact.of(px).sub(normal.x().mul(steps)).toDouble();
    }

    /** Returns the {@code t} at which a line crosses the plane, which isn't finite if they are parallel. */
    public static double crossing(Normal3f n, float offset, Point3f origin, Vec3f d) {
        double height = height(n, offset, origin);
        double speed = height(n, 0, d.toPoint());
        return (Determinants.isInRange(height) && Determinants.isInRange(speed)) || speed == 0
                ? 0 - height / speed
                : exactCrossing(n.x(), n.y(), n.z(), offset, origin.x(), origin.y(), origin.z(), d.x(), d.y(), d.z());
    }

    private static double exactCrossing(
            double nx,
            double ny,
            double nz,
            double offset,
            double px,
            double py,
            double pz,
            double dx,
            double dy,
            double dz) {
        if (!(isProper(nx, ny, nz, offset, px, py, pz) && areFinite(dx, dy, dz))) {
            return Double.NaN;
        }
        ExactVector normal = ExactVector.of(nx, ny, nz);
        return 0
                - exactHeight(normal, offset, ExactVector.of(px, py, pz))
                        .div(normal.dot(ExactVector.of(dx, dy, dz)))
                        .toSignedDouble();
    }

    private static boolean isProper(double nx, double ny, double nz, double offset, double px, double py, double pz) {
        return areFinite(nx, ny, nz)
                && areFinite(px, py, pz)
                && Double.isFinite(offset)
                && (nx != 0 || ny != 0 || nz != 0);
    }

    private static Exact exactHeight(ExactVector normal, double offset, ExactVector p) {
        return normal.dot(p).add(Exact.of(offset));
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
