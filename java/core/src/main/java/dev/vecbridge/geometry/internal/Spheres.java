package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;

import dev.vecbridge.geometry.Hit3d;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.internal.Cofactors;

/** The arithmetic of a whole sphere, in {@code double} for both precisions. */
public final class Spheres {
    /** Products of four lengths between these stay in range. Every {@code float} but zero is between them. */
    private static final double TINY = 0x1p-200;

    private static final double HUGE = 0x1p200;

    private Spheres() {}

    /** Tells, exactly, whether two finite points are no further apart than the sum of two radii, neither negative. */
    public static boolean reaches(
            double cx, double cy, double cz, double px, double py, double pz, double radius, double other) {
        double square = square(px - cx, py - cy, pz - cz);
        double limit = (radius + other) * (radius + other);
        return (Math.abs(square - limit) > 0x1p-49 * limit + Double.MIN_NORMAL && square < Double.POSITIVE_INFINITY)
                ? square < limit && radius >= 0 && other >= 0
                : nearlyReaches(cx, cy, cz, px, py, pz, radius, other);
    }

    private static boolean nearlyReaches(
            double cx, double cy, double cz, double px, double py, double pz, double radius, double other) {
        if (!(radius >= 0 && other >= 0 && areFinite(cx, cy, cz) && areFinite(px, py, pz))) {
            return false;
        }
        double power = power(cx, cy, cz, px, py, pz, radius, other, true);
        return Double.isNaN(power)
                ? Double.isInfinite(Math.max(radius, other))
                        || exactPower(cx, cy, cz, px, py, pz, radius, other).sign() <= 0
                : power <= 0;
    }

    /**
     * Returns how far a point is outside the surface: negative inside, and 0 only on it. Its error is a few ULPs of at
     * most {@code spread} times itself.
     */
    public static double height(
            double cx, double cy, double cz, double radius, double px, double py, double pz, double spread) {
        double length = Math.sqrt(square(px - cx, py - cy, pz - cz));
        return length > TINY && length < HUGE && length < spread * Math.abs(length - radius)
                ? length - radius
                : carefulHeight(cx, cy, cz, radius, px, py, pz, length);
    }

    private static double carefulHeight(
            double cx, double cy, double cz, double radius, double px, double py, double pz, double length) {
        double power = power(cx, cy, cz, px, py, pz, radius, 0, false);
        return Double.isNaN(power)
                ? exactHeight(cx, cy, cz, radius, px, py, pz)
                : power == 0 ? 0 : power / (length + radius);
    }

    private static double exactHeight(double cx, double cy, double cz, double radius, double px, double py, double pz) {
        if (!(areFinite(cx, cy, cz) && areFinite(px, py, pz) && Double.isFinite(radius))) {
            return new Vec3d(px / 4 - cx / 4, py / 4 - cy / 4, pz / 4 - cz / 4).length() - radius;
        }
        Exact power = exactPower(cx, cy, cz, px, py, pz, radius, 0);
        Exact length = ExactVector.of(px, py, pz)
                .sub(ExactVector.of(cx, cy, cz))
                .lengthSquared()
                .sqrt();
        return power.sign() == 0 ? 0 : power.div(length.add(Exact.of(radius))).toSignedDouble();
    }

    /**
     * As {@link #crossing}, from an origin relative to the center, but NaN unless the ray is an ordinary one. This is
     * inlined whole: a call for the few hits would keep the ray's terms and an array's checks inside a loop.
     *
     * @param spread how many times nearer to the surface than to the center an ordinary origin may be
     */
    public static double plainCrossing(Vec3d from, double radius, Vec3d d, double tMin, double tMax, double spread) {
        double speed = d.lengthSquared();
        double away = from.lengthSquared();
        double b = -from.dot(d);
        double power = away - radius * radius;
        double discriminant = radius * radius * speed - Cofactors.cross(from, d).lengthSquared();
        double doubt = (away + radius * radius + TINY) * (0x1p-26 * speed + TINY);
        if (power * speed - b * b > doubt) {
            return Double.POSITIVE_INFINITY;
        }
        if (!(discriminant > doubt && radius > 0 && spread * Math.abs(power) > away && doubt < HUGE)) {
            return Double.NaN;
        }
        double sum = b + (b < 0 ? -Math.sqrt(discriminant) : Math.sqrt(discriminant));
        double entry = b < 0 ? sum / speed : power / sum;
        double t = entry >= tMin ? entry : b < 0 ? power / sum : sum / speed;
        return t >= tMin && t <= tMax ? t + 0 : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the first {@code t} in a range at which a ray crosses the surface, or +∞. A ray that isn't valid misses.
     */
    public static double crossing(
            double cx,
            double cy,
            double cz,
            double radius,
            double px,
            double py,
            double pz,
            double dx,
            double dy,
            double dz,
            double tMin,
            double tMax) {
        double x = px - cx;
        double y = py - cy;
        double z = pz - cz;
        double speed = square(dx, dy, dz);
        double away = square(x, y, z);
        // From the line's distance to the center, since the textbook's discriminant cancels for a distant origin.
        double passing = square(y * dz - z * dy, z * dx - x * dz, x * dy - y * dx);
        double discriminant = radius * radius * speed - passing;
        // Its error grows with that distance times the origin's. Half of its digits must be left.
        double doubt = Math.sqrt(away * speed) * (Math.sqrt(passing) + radius * Math.sqrt(speed));
        boolean inRange = radius > TINY && radius < HUGE && speed > TINY * TINY && speed < HUGE * HUGE;
        if (!(inRange && Math.abs(discriminant) > 0x1p-26 * doubt)) {
            return exactCrossing(cx, cy, cz, radius, px, py, pz, dx, dy, dz, tMin, tMax);
        }
        if (discriminant < 0) {
            return Double.POSITIVE_INFINITY;
        }
        // The roots of speed·t² - 2·b·t + power = 0. Near the surface, their usual form would cancel.
        double b = -(x * dx + y * dy + z * dz);
        double root = Math.copySign(Math.sqrt(discriminant), b);
        double small = Math.abs(b) >= 2 * Math.abs(root)
                ? (b - root) / speed
                : power(cx, cy, cz, px, py, pz, radius, 0, true) / (b + root);
        return Double.isNaN(small)
                ? exactCrossing(cx, cy, cz, radius, px, py, pz, dx, dy, dz, tMin, tMax)
                : first(small, (b + root) / speed, tMin, tMax);
    }

    private static double exactCrossing(
            double cx,
            double cy,
            double cz,
            double radius,
            double px,
            double py,
            double pz,
            double dx,
            double dy,
            double dz,
            double tMin,
            double tMax) {
        boolean valid = areFinite(px, py, pz) && areFinite(dx, dy, dz) && (dx != 0 || dy != 0 || dz != 0);
        if (!(valid && radius > 0 && Double.isFinite(radius) && areFinite(cx, cy, cz))) {
            return Double.POSITIVE_INFINITY;
        }
        ExactVector direction = ExactVector.of(dx, dy, dz);
        Exact speed = direction.lengthSquared();
        Exact b = ExactVector.of(cx, cy, cz).sub(ExactVector.of(px, py, pz)).dot(direction);
        Exact power = exactPower(cx, cy, cz, px, py, pz, radius, 0);
        Exact discriminant = b.mul(b).sub(speed.mul(power));
        if (discriminant.sign() < 0) {
            return Double.POSITIVE_INFINITY;
        }
        Exact sum = b.sign() < 0 ? b.sub(discriminant.sqrt()) : b.add(discriminant.sqrt());
        return first(
                sum.sign() == 0 ? 0 : power.div(sum).toDouble(), sum.div(speed).toDouble(), tMin, tMax);
    }

    /** Describes the place in a direction from the center, as {@code Revolution} does a spheroid's. */
    public static Hit3d at(Point3d center, double radius, Vec3d direction) {
        Vec3d n = direction.normalize();
        double ring = n.xy().length();
        Vec2d outward = n.xy().normalizeOr(Vec2d.UNIT_X);
        double azimuth = Math.atan2(outward.y() + 0, outward.x());
        return new Hit3d(
                0,
                center.add(n.mul(radius)),
                Normal3d.of(n),
                (azimuth < 0 ? azimuth + Math.TAU : azimuth) / Math.TAU,
                Math.atan2(ring, 0 - n.z()) / Math.PI,
                new Vec3d(-n.y(), n.x(), 0).mul(Math.TAU).mul(radius),
                new Vec3d(outward.mul(-n.z()), ring).mul(Math.PI).mul(radius),
                16 * Math.ulp(1.0) * radius * (1 + n.abs().sum()),
                0,
                0);
    }

    private static double first(double one, double other, double tMin, double tMax) {
        double entry = Math.min(one, other);
        double t = entry >= tMin ? entry : Math.max(one, other);
        return t >= tMin && t <= tMax ? t + 0 : Double.POSITIVE_INFINITY;
    }

    /** Returns the square of the distance between two points, less that of the sum of two radii, or NaN. */
    private static double power(
            double cx,
            double cy,
            double cz,
            double px,
            double py,
            double pz,
            double radius,
            double other,
            boolean roughly) {
        return new Sum()
                .add(px, cx, px, cx)
                .add(py, cy, py, cy)
                .add(pz, cz, pz, cz)
                .add(radius, -other, -other, radius)
                .value(roughly);
    }

    private static Exact exactPower(
            double cx, double cy, double cz, double px, double py, double pz, double radius, double other) {
        Exact sum = Exact.difference(radius, -other);
        return ExactVector.of(px, py, pz)
                .sub(ExactVector.of(cx, cy, cz))
                .lengthSquared()
                .sub(sum.mul(sum));
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
