package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;

import dev.vecbridge.geometry.Bounds3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3d;

/**
 * Tests an axis-aligned box and a triangle for overlap, by the 13 axes that could separate them (Akenine-Möller, 2001).
 * A segment is a triangle with two equal corners.
 */
public final class BoxAndTriangle {
    private BoxAndTriangle() {}

    /** Tells whether the two have a point in common. */
    public static boolean overlap(Bounds3d box, Point3d a, Point3d b, Point3d c) {
        Point3d low = box.min();
        Point3d high = box.max();
        return overlap(
                low.x(), low.y(), low.z(), high.x(), high.y(), high.z(), a.x(), a.y(), a.z(), b.x(), b.y(), b.z(),
                c.x(), c.y(), c.z());
    }

    /** This is too long to be inlined, so it takes numbers, not objects. */
    private static boolean overlap(
            double x0,
            double y0,
            double z0,
            double x1,
            double y1,
            double z1,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz) {
        Point3d p = new Point3d(ax, ay, az);
        Point3d q = new Point3d(bx, by, bz);
        Point3d r = new Point3d(cx, cy, cz);
        // Only the common part of their boxes matters, and that makes an infinite box finite.
        Point3d low = p.min(q).min(r).max(new Point3d(x0, y0, z0));
        Vec3d reach = p.max(q).max(r).min(new Point3d(x1, y1, z1)).sub(low).mul(0.5);
        if (!(reach.minComponent() >= 0)) {
            return false;
        }
        Vec3d toA = p.sub(low).sub(reach);
        Vec3d toB = q.sub(low).sub(reach);
        Vec3d toC = r.sub(low).sub(reach);
        double scale = Math.min(Scaling.toUnit(toA, toB), Scaling.toUnit(toC, reach));
        Vec3d half = reach.mul(scale);
        Vec3d a = toA.mul(scale);
        Vec3d b = toB.mul(scale);
        Vec3d c = toC.mul(scale);
        // All three corners are projected, since a sliver's normal is mostly rounding.
        Vec3d n = b.sub(a).cross(c.sub(a));
        double slack = Math.min(Math.min(slack(a, b, c, half), slack(b, c, a, half)), slack(c, a, b, half));
        double far = n.dot(c);
        double radius = n.abs().dot(half);
        return Math.min(slack, Math.max(slack(n.dot(a), n.dot(b), radius), slack(n.dot(b), far, radius))) >= 0;
    }

    /** Returns the least overlap along the cross products of the edge from p to q with the box's axes. */
    private static double slack(Vec3d p, Vec3d q, Vec3d opposite, Vec3d half) {
        Vec3d e = q.sub(p);
        double x = slack(
                e.y() * p.z() - e.z() * p.y(),
                e.y() * opposite.z() - e.z() * opposite.y(),
                abs(e.y()) * half.z() + abs(e.z()) * half.y());
        double y = slack(
                e.z() * p.x() - e.x() * p.z(),
                e.z() * opposite.x() - e.x() * opposite.z(),
                abs(e.z()) * half.x() + abs(e.x()) * half.z());
        double z = slack(
                e.x() * p.y() - e.y() * p.x(),
                e.x() * opposite.y() - e.y() * opposite.x(),
                abs(e.x()) * half.y() + abs(e.y()) * half.x());
        return Math.min(Math.min(x, y), z);
    }

    /** Returns a number that is negative if the interval between s and t misses that from -radius to radius. */
    private static double slack(double s, double t, double radius) {
        return 2 * radius + abs(s - t) - abs(s + t);
    }
}
