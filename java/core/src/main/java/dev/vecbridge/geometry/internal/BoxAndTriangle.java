package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.side;
import static dev.vecbridge.geometry.internal.Determinants.turn;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.vecbridge.math.Point3d;

/**
 * Tests an axis-aligned box and a triangle for overlap, exactly. Of the 13 axes that could separate them, each needs
 * only the box's furthest corner (Schwarz and Seidel, 2010), and so the sign of one of the {@link Determinants}. A
 * segment is a triangle with two equal corners.
 */
public final class BoxAndTriangle {
    private BoxAndTriangle() {}

    /** Tells whether the box from one corner to another, which may be empty, has a point in common with abc. */
    public static boolean overlap(Point3d low, Point3d high, Point3d a, Point3d b, Point3d c) {
        return overlap(
                low.x(), low.y(), low.z(), high.x(), high.y(), high.z(), a.x(), a.y(), a.z(), b.x(), b.y(), b.z(),
                c.x(), c.y(), c.z());
    }

    /** This is too long to be inlined, so it takes numbers, not objects. */
    private static boolean overlap(
            double lowX,
            double lowY,
            double lowZ,
            double highX,
            double highY,
            double highZ,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz) {
        // Only the common part of their boxes matters, and that makes an infinite box finite.
        double x0 = max(lowX, min(min(ax, bx), cx));
        double y0 = max(lowY, min(min(ay, by), cy));
        double z0 = max(lowZ, min(min(az, bz), cz));
        double x1 = min(highX, max(max(ax, bx), cx));
        double y1 = min(highY, max(max(ay, by), cy));
        double z1 = min(highZ, max(max(az, bz), cz));
        if (!(x0 <= x1
                && y0 <= y1
                && z0 <= z1
                && areFinite(ax, ay, az)
                && areFinite(bx, by, bz)
                && areFinite(cx, cy, cz))) {
            return false;
        }
        double nx = turn(ay, az, by, bz, cy, cz);
        double ny = turn(az, ax, bz, bx, cz, cx);
        double nz = turn(ax, ay, bx, by, cx, cy);
        if (!(shadowsMeet(nx, y0, z0, y1, z1, ay, az, by, bz, cy, cz)
                && shadowsMeet(ny, z0, x0, z1, x1, az, ax, bz, bx, cz, cx)
                && shadowsMeet(nz, x0, y0, x1, y1, ax, ay, bx, by, cx, cy))) {
            return false;
        }
        return (nx == 0 && ny == 0 && nz == 0)
                || (side(ax, ay, az, bx, by, bz, cx, cy, cz, nx > 0 ? x1 : x0, ny > 0 ? y1 : y0, nz > 0 ? z1 : z0) >= 0
                        && side(
                                        ax,
                                        ay,
                                        az,
                                        bx,
                                        by,
                                        bz,
                                        cx,
                                        cy,
                                        cz,
                                        nx > 0 ? x0 : x1,
                                        ny > 0 ? y0 : y1,
                                        nz > 0 ? z0 : z1)
                                <= 0);
    }

    /** Tells whether a rectangle reaches the inner side of each edge. A flat triangle's edges run both ways. */
    private static boolean shadowsMeet(
            double area,
            double x0,
            double y0,
            double x1,
            double y1,
            double ax,
            double ay,
            double bx,
            double by,
            double cx,
            double cy) {
        return area < 0
                ? shadowsMeet(-area, x0, y0, x1, y1, ax, ay, cx, cy, bx, by)
                : reaches(x0, y0, x1, y1, ax, ay, bx, by)
                        && reaches(x0, y0, x1, y1, bx, by, cx, cy)
                        && reaches(x0, y0, x1, y1, cx, cy, ax, ay);
    }

    /** Tells whether a rectangle has a point on a line or to its left. The bounds have settled those along an axis. */
    private static boolean reaches(
            double x0, double y0, double x1, double y1, double ax, double ay, double bx, double by) {
        return ax == bx || ay == by || turn(ax, ay, bx, by, by > ay ? x0 : x1, bx > ax ? y1 : y0) >= 0;
    }
}
