package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Precision3f.SPREAD;
import static dev.vecbridge.geometry.internal.Precision3f.isTame;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;

/**
 * The corner, the edge or the face of a triangle that is nearest to a point, at any thinness. A corner or the face is
 * certain. An edge is right for a point within rounding of the given one, since the region that is nearest to an edge
 * has only right angles. What rounding could spoil is left to {@link ExactNearest}.
 *
 * @param corners a bit for each corner of the feature, or {@link #UNKNOWN}
 * @param borderline whether it is an edge, and the point is within rounding of another region
 */
public record NearestFeature3f(Triangle3f triangle, Point3f p, int corners, boolean borderline) {
    private static final int UNKNOWN = 0;
    private static final int FACE = 0b111;

    /** Bounds the error of a triple product of rounded vectors, as a share of the product of their norms. */
    private static final double SIDE_ERROR = 0x1p-49;

    /** Finds the feature. */
    public static NearestFeature3f of(Triangle3f t, Point3f p) {
        if (!(isTame(t.a()) && isTame(t.b()) && isTame(t.c()) && isTame(p) && isFinite(t) && p.isFinite())) {
            return new NearestFeature3f(t, p, UNKNOWN, false);
        }
        for (int i = 0; i < 3; i++) {
            Vec3d away = way(corner(t, i), p);
            if (isBehind(away, way(corner(t, i), corner(t, i + 1)))
                    && isBehind(away, way(corner(t, i), corner(t, i + 2)))) {
                return new NearestFeature3f(t, p, 1 << i, false);
            }
        }
        Vec3d normal = normal(t.a(), t.b(), t.c());
        boolean inside = true;
        for (int i = 0; i < 3; i++) {
            Vec3d edge = way(corner(t, i), corner(t, i + 1));
            Vec3d fromStart = way(corner(t, i), p);
            Vec3d fromEnd = way(corner(t, i + 1), p);
            double inward = edge.cross(fromStart).dot(normal);
            double error = SIDE_ERROR * norm(edge) * norm(fromStart) * norm(normal);
            if (inward <= 0 && fromStart.dot(edge) >= 0 && fromEnd.dot(edge) <= 0 && !edge.isZero()) {
                boolean sure = inward <= -error && isBehind(fromStart.negate(), edge) && isBehind(fromEnd, edge);
                return new NearestFeature3f(t, p, FACE & ~(1 << ((i + 2) % 3)), !sure);
            }
            inside &= inward > error;
        }
        return new NearestFeature3f(t, p, inside ? FACE : UNKNOWN, false);
    }

    /** Returns the nearest point: NaN unless all is finite. */
    Point3f point() {
        if (!keepsDigits()) {
            return isFinite(triangle) && p.isFinite()
                    ? exact().point().toPoint().toFloat()
                    : Vec3f.splat(Float.NaN).toPoint();
        }
        if (corners != FACE) {
            return Nearest3f.between(first(), last(), share());
        }
        Vec3d normal = normal(triangle.a(), triangle.b(), triangle.c()).normalize();
        Vec3d foot = p.toVector().toDouble().sub(normal.mul(normal.dot(way(triangle.a(), p))));
        // A second step takes out what the first has left of a great height.
        return foot.sub(normal.mul(normal.dot(foot.sub(triangle.a().toVector().toDouble()))))
                .toPoint()
                .toFloat();
    }

    /** Returns the weights of the second and third corner in the nearest point. All must be finite. */
    public Vec2f weights() {
        if (!keepsDigits()) {
            return exact().weights().toFloat();
        }
        return corners == FACE
                ? triangle.barycentric(p).yz().clamp(Vec2f.ZERO, Vec2f.ONE)
                : weights(Integer.lowestOneBit(corners)).lerp(weights(Integer.highestOneBit(corners)), (float) share());
    }

    /** Returns the distance: NaN unless the triangle is finite. */
    double distance() {
        double distance = roundedDistance();
        if (!Double.isNaN(distance) || !isFinite(triangle)) {
            return distance;
        }
        return p.isFinite()
                ? exact().square().sqrt().toDouble()
                : norm(p.toVector().toDouble());
    }

    /** Tells whether another triangle is nearest to the same point in a corner or an edge that the two share. */
    boolean isSharedWith(NearestFeature3f other) {
        return corners != FACE
                && other.corners != FACE
                && keepsDigits()
                && other.keepsDigits()
                && ((first().equals(other.first()) && last().equals(other.last()))
                        || (first().equals(other.last()) && last().equals(other.first())));
    }

    private ExactNearest exact() {
        return Distances3f.exact(triangle, p);
    }

    /** Tells whether the feature is known, and a point on it {@linkplain Precision3f#keepsDigits keeps its digits}. */
    private boolean keepsDigits() {
        if (Integer.bitCount(corners) <= 1) {
            return corners != UNKNOWN;
        }
        double size = norm(way(triangle.a(), triangle.b())) + norm(way(triangle.a(), triangle.c()));
        double out = norm(p.toVector().toDouble());
        // The point is no further from a than the size, and no further from p than the distance.
        return out <= SPREAD * (norm(triangle.a().toVector().toDouble()) + size)
                && (size <= SPREAD * out || size <= SPREAD * roundedDistance());
    }

    /** Returns the distance, or NaN if that needs exact arithmetic. */
    private double roundedDistance() {
        if (corners == UNKNOWN) {
            return Double.NaN;
        }
        if (corners == FACE) {
            return Math.abs(Simplices3f.determinant(triangle.a(), triangle.b(), triangle.c(), p))
                    / normal(triangle.a(), triangle.b(), triangle.c()).length();
        }
        double edge = way(first(), last()).length();
        double away = way(first(), p).length();
        double distance = edge == 0 ? away : normal(first(), last(), p).length() / edge;
        // The wrong region changes the distance only by the square of the way to the right one.
        return !borderline || distance > 0x1p-18 * (away + edge) ? distance : Double.NaN;
    }

    private double share() {
        Vec3d edge = way(first(), last());
        return PlainNearest.share(way(first(), p).dot(edge), edge.lengthSquared());
    }

    private Point3f first() {
        return corner(triangle, Integer.numberOfTrailingZeros(corners));
    }

    private Point3f last() {
        return corner(triangle, Integer.numberOfTrailingZeros(Integer.highestOneBit(corners)));
    }

    private static Vec2f weights(int corner) {
        return new Vec2f(corner == 0b010 ? 1 : 0, corner == 0b100 ? 1 : 0);
    }

    private static Point3f corner(Triangle3f t, int index) {
        return index % 3 == 0 ? t.a() : index % 3 == 1 ? t.b() : t.c();
    }

    private static boolean isFinite(Triangle3f t) {
        return t.a().isFinite() && t.b().isFinite() && t.c().isFinite();
    }

    /** Tells whether the dot product of two rounded vectors is surely not positive. */
    private static boolean isBehind(Vec3d u, Vec3d v) {
        return u.dot(v) <= -0x1p-50 * norm(u.mul(v));
    }

    private static Vec3d normal(Point3f a, Point3f b, Point3f c) {
        return Simplices3f.cross(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    private static Vec3d way(Point3f from, Point3f to) {
        return to.toDouble().sub(from.toDouble());
    }

    private static double norm(Vec3d v) {
        return v.abs().sum();
    }
}
