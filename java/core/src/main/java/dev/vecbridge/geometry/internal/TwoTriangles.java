package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3d;

/**
 * Tests two triangles for overlap. A segment is a triangle with two equal corners. If a plane lies between the two, one
 * does that is along two of their edges. With the axes counted as edges, that holds for those in one plane too, as if
 * one had grown by a tiny cube.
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
        if (!(meet(bx - ax, cx - ax, px - ax, qx - ax, rx - ax)
                && meet(by - ay, cy - ay, py - ay, qy - ay, ry - ay)
                && meet(bz - az, cz - az, pz - az, qz - az, rz - az))) {
            return false;
        }
        Vec3d toB = new Vec3d(bx - ax, by - ay, bz - az);
        Vec3d toC = new Vec3d(cx - ax, cy - ay, cz - az);
        Vec3d toP = new Vec3d(px - ax, py - ay, pz - az);
        Vec3d toQ = new Vec3d(qx - ax, qy - ay, qz - az);
        Vec3d toR = new Vec3d(rx - ax, ry - ay, rz - az);
        double scale = Math.min(Math.min(Scaling.toUnit(toB, toC), Scaling.toUnit(toP, toQ)), Scaling.toUnit(toR, toR));
        Vec3d b = toB.mul(scale);
        Vec3d c = toC.mul(scale);
        Vec3d p = toP.mul(scale);
        Vec3d q = toQ.mul(scale);
        Vec3d r = toR.mul(scale);
        // The two normals come first, since they separate most pairs. Then each edge of abc meets each of pqr.
        for (int k = -2; k < 9; k++) {
            int i = k < 0 ? -3 * (k + 1) : k / 3;
            int j = k < 0 ? i + 1 : 3 + k % 3;
            Vec3d n = edge(i, b, c, p, q, r).cross(edge(j, b, c, p, q, r));
            if (!meet(n.dot(b), n.dot(c), n.dot(p), n.dot(q), n.dot(r))) {
                return false;
            }
        }
        return shadowsMeet(b.x(), b.y(), c.x(), c.y(), p.x(), p.y(), q.x(), q.y(), r.x(), r.y())
                && shadowsMeet(b.y(), b.z(), c.y(), c.z(), p.y(), p.z(), q.y(), q.z(), r.y(), r.z())
                && shadowsMeet(b.z(), b.x(), c.z(), c.x(), p.z(), p.x(), q.z(), q.x(), r.z(), r.x());
    }

    private static Vec3d edge(int index, Vec3d b, Vec3d c, Vec3d p, Vec3d q, Vec3d r) {
        return new Vec3d(
                edge(index, b.x(), c.x(), p.x(), q.x(), r.x()),
                edge(index, b.y(), c.y(), p.y(), q.y(), r.y()),
                edge(index, b.z(), c.z(), p.z(), q.z(), r.z()));
    }

    /** Returns a coordinate of one of the six edges. Here and below, the corner a is the origin. */
    private static double edge(int index, double b, double c, double p, double q, double r) {
        return switch (index) {
            case 0 -> b;
            case 1 -> c;
            case 2 -> c - b;
            case 3 -> q - p;
            case 4 -> r - p;
            default -> r - q;
        };
    }

    /** Tells whether no edge separates the two as they look along an axis. */
    private static boolean shadowsMeet(
            double bx,
            double by,
            double cx,
            double cy,
            double px,
            double py,
            double qx,
            double qy,
            double rx,
            double ry) {
        for (int i = 0; i < 6; i++) {
            double x = edge(i, bx, cx, px, qx, rx);
            double y = edge(i, by, cy, py, qy, ry);
            if (!meet(x * by - y * bx, x * cy - y * cx, x * py - y * px, x * qy - y * qx, x * ry - y * rx)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the two overlap along an axis, given how far along it their corners are. */
    private static boolean meet(double b, double c, double p, double q, double r) {
        return Math.min(Math.min(b, c), 0) <= Math.max(Math.max(p, q), r)
                && Math.min(Math.min(p, q), r) <= Math.max(Math.max(b, c), 0);
    }
}
