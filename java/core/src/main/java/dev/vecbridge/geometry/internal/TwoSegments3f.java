package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.cross;
import static dev.vecbridge.geometry.internal.Measures.norm;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.internal.Cofactors;
import java.util.List;

/**
 * Finds a shortest way between two segments. It starts from where the whole lines are nearest, and clamping to each
 * segment in turn then reaches the minimum (Lumelsky, 1985).
 */
public final class TwoSegments3f {
    private TwoSegments3f() {}

    /** Returns how far along pq, from 0 to 1, the way from ab ends. It is NaN if that needs {@link #exactly}. */
    public static double end(Point3f a, Point3f b, Point3f p, Point3f q) {
        double end = end(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z(), q.x(), q.y(), q.z());
        return isTame(a) && isTame(b) && isTame(p) && isTame(q) ? end : Double.NaN;
    }

    /** Returns how far along ab the way starts that has an {@link #end} on pq. */
    public static double start(Point3f a, Point3f b, Point3f p, Point3f q, double end) {
        return follow(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), p.x(), p.y(), p.z(), q.x(), q.y(), q.z(), end);
    }

    /** Returns the way's start on ab and its end on pq. */
    public static List<Point3d> exactly(
            float ax,
            float ay,
            float az,
            float bx,
            float by,
            float bz,
            float px,
            float py,
            float pz,
            float qx,
            float qy,
            float qz) {
        if (!(areFinite(ax, ay, az) && areFinite(bx, by, bz) && areFinite(px, py, pz) && areFinite(qx, qy, qz))) {
            Point3d none = Vec3d.splat(Double.NaN).toPoint();
            return List.of(none, none);
        }
        return ExactNearest.betweenSegments(
                        ExactVector.of(ax, ay, az),
                        ExactVector.of(bx, by, bz),
                        ExactVector.of(px, py, pz),
                        ExactVector.of(qx, qy, qz))
                .stream()
                .map(ExactVector::toPoint)
                .toList();
    }

    private static double end(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz) {
        Vec3d mine = new Vec3d(bx - ax, by - ay, bz - az);
        Vec3d theirs = new Vec3d(qx - px, qy - py, qz - pz);
        Vec3d gap = new Vec3d(px - ax, py - ay, pz - az);
        Vec3d normal = Cofactors.cross(mine, theirs);
        double whole = normal.lengthSquared();
        // The rounding of the edges counts as often as the square of the sine between them goes into 1.
        double slide = (Math.sqrt(gap.lengthSquared() / mine.lengthSquared()) + 1)
                * mine.lengthSquared()
                * (theirs.lengthSquared() / whole);
        double end = end(
                Cofactors.cross(gap, theirs).dot(normal) / whole,
                slide,
                ax,
                ay,
                az,
                bx,
                by,
                bz,
                px,
                py,
                pz,
                qx,
                qy,
                qz);
        return Double.isNaN(end) ? carefulEnd(ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz) : end;
    }

    private static double carefulEnd(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz) {
        double nx = cross(ay, az, by, bz, py, pz, qy, qz);
        double ny = cross(az, ax, bz, bx, pz, px, qz, qx);
        double nz = cross(ax, ay, bx, by, px, py, qx, qy);
        double x = nx * cross(ay, az, py, pz, py, pz, qy, qz);
        double y = ny * cross(az, ax, pz, px, pz, px, qz, qx);
        double z = nz * cross(ax, ay, px, py, px, py, qx, qy);
        double whole = nx * nx + ny * ny + nz * nz;
        return whole == 0
                ? end(0, 0, ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz)
                : end((x + y + z) / whole, norm(x, y, z) / whole, ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz);
    }

    /**
     * Goes on from the place on the line ab that is nearest to the other line. Its error is a few ULPs of
     * {@code slide}, which doesn't matter if it is still past an end.
     */
    private static double end(
            double free,
            double slide,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz) {
        double end = follow(px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz, PlainNearest.share(free, 1));
        double start = follow(ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz, end);
        double mine = norm(bx - ax, by - ay, bz - az);
        double theirs = norm(qx - px, qy - py, qz - pz);
        boolean clamped = Math.abs(free - 0.5) > 0.5 + 0x1p-48 * slide * (1 + Math.abs(free)) && slide < 0x1p40;
        double terms = mine + theirs + norm(px - ax, py - ay, pz - az) + (clamped ? 0 : slide * mine);
        double fromX = ax + (bx - ax) * start;
        double fromY = ay + (by - ay) * start;
        double fromZ = az + (bz - az) * start;
        double toX = px + (qx - px) * end;
        double toY = py + (qy - py) * end;
        double toZ = pz + (qz - pz) * end;
        double distance = norm(toX - fromX, toY - fromY, toZ - fromZ);
        return Precision3f.keepsDigits(terms, norm(fromX, fromY, fromZ), mine, distance)
                        && Precision3f.keepsDigits(terms, norm(toX, toY, toZ), theirs, distance)
                ? end
                : Double.NaN;
    }

    /** Returns the place on ab that is nearest to a place on pq. */
    private static double follow(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz,
            double t) {
        double ex = bx - ax;
        double ey = by - ay;
        double ez = bz - az;
        double part = (px - ax + (qx - px) * t) * ex + (py - ay + (qy - py) * t) * ey + (pz - az + (qz - pz) * t) * ez;
        return PlainNearest.share(part, ex * ex + ey * ey + ez * ez);
    }
}
