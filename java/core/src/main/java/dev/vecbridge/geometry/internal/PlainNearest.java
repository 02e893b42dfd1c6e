package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.internal.Cofactors;

/**
 * The nearest point of an ordinary triangle, in plain arithmetic that is short enough to be inlined whole.
 *
 * @param u the weight of the second corner
 * @param v the weight of the third
 * @param terms the square of the length that the point's error is a few ULPs of, times {@code area}: NaN for a sliver,
 *     or out of range
 * @param area the square of twice the triangle's area
 */
record PlainNearest(double u, double v, double terms, double area) {
    /** Takes the second and third corner and the point, each relative to the first corner. */
    static PlainNearest of(Vec3d ab, Vec3d ac, Vec3d p) {
        Vec3d normal = Cofactors.cross(ab, ac);
        Vec3d across = Cofactors.cross(normal, p);
        double area = normal.lengthSquared();
        double first = ab.lengthSquared();
        double second = ac.lengthSquared();
        Vec3d bc = ac.sub(ab);
        Vec2d weights = byRegion(
                ac.dot(across),
                -ab.dot(across),
                area,
                p.dot(ab),
                first,
                p.dot(ac),
                second,
                p.sub(ab).dot(bc),
                bc.lengthSquared());
        double size = first + second;
        double reach = size + p.lengthSquared();
        boolean plain = area > 0x1p-20 * size * size && size > 0x1p-300 && reach < 0x1p300;
        return new PlainNearest(weights.x(), weights.y(), plain ? first * second * reach : Double.NaN, area);
    }

    /** Returns the way from the first corner to the point. */
    Vec3d way(Vec3d ab, Vec3d ac) {
        return ab.mul(u).add(ac.mul(v));
    }

    /** Tells whether the terms are at most some times a length, of which this takes the square. */
    boolean isWithin(double spread, double square) {
        return terms <= spread * spread * area * square;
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

    /** Returns a quotient, clamped to from 0 to 1. */
    static double share(double part, double whole) {
        return part <= 0 ? 0 : part > whole ? 1 : part / whole;
    }
}
