package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.internal.Cofactors;

/** Finds the points of lines and triangles that are nearest to a point. All are given relative to a corner. */
public final class Nearest {
    private Nearest() {}

    /** Returns the multiple of an edge, from 0 to 1, that is nearest to {@code p}. */
    public static double onEdge(Vec3d edge, Vec3d p) {
        Vec3d along = Scaling.toUnit(edge);
        double whole = edge.dot(along);
        return whole == 0 ? 0 : share(p.dot(along), whole);
    }

    /** Returns the multiples of two vectors whose sum is nearest to {@code p}: NaN if they are parallel. */
    public static Vec2d onPlane(Vec3d e, Vec3d f, Vec3d p) {
        Vec3d unitE = Scaling.toUnit(e);
        Vec3d unitF = Scaling.toUnit(f);
        Vec3d normal = Scaling.toUnit(unitE.cross(unitF));
        Vec3d acrossF = unitF.cross(normal);
        Vec3d acrossE = normal.cross(unitE);
        return new Vec2d(p.dot(acrossF) / e.dot(acrossF), p.dot(acrossE) / f.dot(acrossE));
    }

    /** Returns the weights of the second and third corner in the point of a triangle that is nearest to {@code p}. */
    public static Vec2d onTriangle(Vec3d ab, Vec3d ac, Vec3d p) {
        Vec3d normal = ab.cross(ac);
        double area = normal.lengthSquared();
        double first = ab.lengthSquared();
        double second = ac.lengthSquared();
        Vec3d bc = ac.sub(ab);
        Vec2d weights = byRegion(
                p.dot(Cofactors.cross(ac, normal)),
                p.dot(Cofactors.cross(normal, ab)),
                area,
                p.dot(ab),
                first,
                p.dot(ac),
                second,
                p.sub(ab).dot(bc),
                bc.lengthSquared());
        double u = weights.x();
        double v = weights.y();
        if (!isPlain(area, first + second, p.lengthSquared())) {
            // With copies going in and numbers coming out, this path doesn't make the usual one allocate.
            Vec2d careful = onAnyTriangle(Vec3d.of(ab), Vec3d.of(ac), Vec3d.of(p));
            u = careful.x();
            v = careful.y();
        }
        return new Vec2d(u, v);
    }

    /** Tells whether a triangle is no sliver, and products of five lengths are in range. All three are squares. */
    private static boolean isPlain(double area, double size, double distance) {
        return area > 0x1p-20 * size * size && size > 0x1p-300 && size + distance < 0x1p300;
    }

    /**
     * Takes the weights of a point's projection on the plane, and its place along each edge, each with its divisor.
     * Beyond two edges, the second is the nearer if the first leads to the corner that they share.
     */
    private static Vec2d byRegion(
            double u,
            double v,
            double area,
            double onFirst,
            double first,
            double onSecond,
            double second,
            double onThird,
            double third) {
        boolean beyondThird = u + v > area;
        double x = 0;
        double y = 0;
        if (v < 0 && (onFirst > 0 || u >= 0) && (onFirst < first || !beyondThird)) {
            x = share(onFirst, first);
        } else if (u < 0 && (onSecond < second || !beyondThird)) {
            y = share(onSecond, second);
        } else if (beyondThird) {
            y = share(onThird, third);
            x = 1 - y;
        } else {
            x = u / area;
            y = v / area;
        }
        return new Vec2d(x, y);
    }

    private static double share(double part, double whole) {
        return part <= 0 ? 0 : part > whole ? 1 : part / whole;
    }

    private static Vec2d onAnyTriangle(Vec3d ab, Vec3d ac, Vec3d p) {
        Vec2d inside = onPlane(ab, ac, p);
        if (inside.x() >= 0 && inside.y() >= 0 && inside.sum() <= 1) {
            return inside;
        }
        double far = onEdge(ac.sub(ab), p.sub(ab));
        Vec2d best = nearer(ab, ac, p, new Vec2d(onEdge(ab, p), 0), new Vec2d(0, onEdge(ac, p)));
        return nearer(ab, ac, p, best, new Vec2d(1 - far, far));
    }

    /** Returns the sum of the multiples of two vectors. */
    public static Vec3d combine(Vec3d e, Vec3d f, Vec2d weights) {
        return e.mul(weights.x()).add(f.mul(weights.y()));
    }

    /**
     * Asks which side of the middle {@code p} is on, since the two distances can differ by less than their rounding.
     */
    private static Vec2d nearer(Vec3d ab, Vec3d ac, Vec3d p, Vec2d first, Vec2d second) {
        Vec3d step = Scaling.toUnit(combine(ab, ac, second.sub(first)));
        return p.sub(combine(ab, ac, first.midpoint(second))).dot(step) > 0 ? second : first;
    }
}
