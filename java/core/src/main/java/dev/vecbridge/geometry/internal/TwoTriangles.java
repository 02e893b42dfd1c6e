package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;
import static dev.vecbridge.geometry.internal.Determinants.side;
import static dev.vecbridge.geometry.internal.Determinants.turn;

import dev.vecbridge.math.Point3d;

/**
 * Tests two triangles for overlap, exactly: they do if an edge of one meets the other. A segment is a triangle with two
 * equal corners. Only comparisons and the signs of {@link Determinants} decide.
 */
public final class TwoTriangles {
    private TwoTriangles() {}

    /** Tells whether abc and pqr have a point in common. */
    public static boolean overlap(Point3d a, Point3d b, Point3d c, Point3d p, Point3d q, Point3d r) {
        return overlap(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z(), q.x(), q.y(), q.z(),
                r.x(), r.y(), r.z());
    }

    /** This and what it calls are too long to be inlined, so they take numbers, not objects. */
    private static boolean overlap(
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
            double pz,
            double qx,
            double qy,
            double qz,
            double rx,
            double ry,
            double rz) {
        if (apart(ax, bx, cx, px, qx, rx) || apart(ay, by, cy, py, qy, ry) || apart(az, bz, cz, pz, qz, rz)) {
            return false;
        }
        if (!(areFinite(ax, ay, az)
                && areFinite(bx, by, bz)
                && areFinite(cx, cy, cz)
                && areFinite(px, py, pz)
                && areFinite(qx, qy, qz)
                && areFinite(rx, ry, rz))) {
            return false;
        }
        // All of a segment is its first edge.
        if (qx == rx && qy == ry && qz == rz) {
            return edgeMeets(
                    side(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz),
                    side(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz),
                    px,
                    py,
                    pz,
                    qx,
                    qy,
                    qz,
                    ax,
                    ay,
                    az,
                    bx,
                    by,
                    bz,
                    cx,
                    cy,
                    cz);
        }
        return (bx == cx && by == cy && bz == cz)
                ? overlap(px, py, pz, qx, qy, qz, rx, ry, rz, ax, ay, az, bx, by, bz, cx, cy, cz)
                : anyEdgeMeets(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
    }

    private static boolean anyEdgeMeets(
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
            double pz,
            double qx,
            double qy,
            double qz,
            double rx,
            double ry,
            double rz) {
        double p = side(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
        double q = side(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz);
        double r = side(ax, ay, az, bx, by, bz, cx, cy, cz, rx, ry, rz);
        if (agree(p, q) && agree(q, r)) {
            return false;
        }
        double a = side(px, py, pz, qx, qy, qz, rx, ry, rz, ax, ay, az);
        double b = side(px, py, pz, qx, qy, qz, rx, ry, rz, bx, by, bz);
        double c = side(px, py, pz, qx, qy, qz, rx, ry, rz, cx, cy, cz);
        return !(agree(a, b) && agree(b, c))
                && (edgeMeets(p, q, px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz, cx, cy, cz)
                        || edgeMeets(q, r, qx, qy, qz, rx, ry, rz, ax, ay, az, bx, by, bz, cx, cy, cz)
                        || edgeMeets(r, p, rx, ry, rz, px, py, pz, ax, ay, az, bx, by, bz, cx, cy, cz)
                        || edgeMeets(a, b, ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz, rx, ry, rz)
                        || edgeMeets(b, c, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz)
                        || edgeMeets(c, a, cx, cy, cz, ax, ay, az, px, py, pz, qx, qy, qz, rx, ry, rz));
    }

    /** Tells whether the segment pq meets a triangle, given the sides of that which its ends are on. */
    private static boolean edgeMeets(
            double sideOfP,
            double sideOfQ,
            double px,
            double py,
            double pz,
            double qx,
            double qy,
            double qz,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz) {
        if (agree(sideOfP, sideOfQ)) {
            return false;
        }
        double first = side(px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz);
        double second = side(px, py, pz, qx, qy, qz, bx, by, bz, cx, cy, cz);
        double third = side(px, py, pz, qx, qy, qz, cx, cy, cz, ax, ay, az);
        if ((first < 0 || second < 0 || third < 0) && (first > 0 || second > 0 || third > 0)) {
            return false;
        }
        // If both ends are level with the triangle, all five points are now known to be in one plane. Along at least
        // one axis, that plane's shadow keeps its points apart.
        return sideOfP != 0
                || sideOfQ != 0
                || (shadowsMeet(px, py, qx, qy, ax, ay, bx, by, cx, cy)
                        && shadowsMeet(py, pz, qy, qz, ay, az, by, bz, cy, cz)
                        && shadowsMeet(pz, px, qz, qx, az, ax, bz, bx, cz, cx));
    }

    /** Tells whether a segment meets a triangle in the plane: whether no axis and no edge separates them. */
    private static boolean shadowsMeet(
            double px,
            double py,
            double qx,
            double qy,
            double ax,
            double ay,
            double bx,
            double by,
            double cx,
            double cy) {
        if (apart(ax, bx, cx, px, qx, qx) || apart(ay, by, cy, py, qy, qy)) {
            return false;
        }
        double middle = turn(px, py, qx, qy, bx, by);
        double inward = turn(ax, ay, bx, by, cx, cy);
        return !((agree(turn(px, py, qx, qy, ax, ay), middle) && agree(turn(px, py, qx, qy, cx, cy), middle))
                || areOutside(inward, turn(ax, ay, bx, by, px, py), turn(ax, ay, bx, by, qx, qy))
                || areOutside(inward, turn(bx, by, cx, cy, px, py), turn(bx, by, cx, cy, qx, qy))
                || areOutside(inward, turn(cx, cy, ax, ay, px, py), turn(cx, cy, ax, ay, qx, qy)));
    }

    private static boolean areOutside(double inward, double p, double q) {
        return agree(p, q) && !agree(p, inward);
    }

    /** Tells whether two signs are the same, and not zero. */
    private static boolean agree(double a, double b) {
        return (a > 0 && b > 0) || (a < 0 && b < 0);
    }

    /** Tells whether an axis separates the two, given how far along it their corners are. */
    private static boolean apart(double a, double b, double c, double p, double q, double r) {
        return Math.min(Math.min(a, b), c) > Math.max(Math.max(p, q), r)
                || Math.min(Math.min(p, q), r) > Math.max(Math.max(a, b), c);
    }
}
