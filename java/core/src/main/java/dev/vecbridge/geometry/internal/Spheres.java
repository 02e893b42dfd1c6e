package dev.vecbridge.geometry.internal;

import dev.vecbridge.geometry.Hit3d;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;

/** The arithmetic of a whole sphere, in {@code double} for both precisions. Places are relative to its center. */
public final class Spheres {
    /** Products of four lengths between these stay in range. Every {@code float} but zero is between them. */
    private static final double TINY = 0x1p-200;

    private static final double HUGE = 0x1p200;

    private Spheres() {}

    /** Tells whether a place is finite, and no further from the center than a radius. */
    public static boolean reaches(double radius, double x, double y, double z) {
        return (radius > TINY && radius < HUGE)
                ? x * x + y * y + z * z <= radius * radius
                : reachesAtExtremes(radius, x, y, z);
    }

    /**
     * Returns the first {@code t} in a range at which a ray crosses the surface, or +∞. A ray that isn't valid misses.
     */
    public static double crossing(
            double radius, double x, double y, double z, double dx, double dy, double dz, double tMin, double tMax) {
        double speed = dx * dx + dy * dy + dz * dz;
        return (radius > TINY && radius < HUGE && speed > TINY * TINY && speed < HUGE * HUGE)
                ? solve(radius, x, y, z, dx, dy, dz, tMin, tMax, 0)
                : solveRescaled(radius, x, y, z, dx, dy, dz, tMin, tMax);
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

    /** The roots are multiplied by 2 to the power of {@code shift}. */
    private static double solve(
            double radius,
            double x,
            double y,
            double z,
            double dx,
            double dy,
            double dz,
            double tMin,
            double tMax,
            int shift) {
        // From the line's distance to the center, since the textbook's discriminant cancels for a distant origin.
        double speed = dx * dx + dy * dy + dz * dz;
        double mx = y * dz - z * dy;
        double my = z * dx - x * dz;
        double mz = x * dy - y * dx;
        double discriminant = radius * radius * speed - (mx * mx + my * my + mz * mz);
        return discriminant >= 0
                ? root(
                        speed,
                        -(x * dx + y * dy + z * dz),
                        x * x + y * y + z * z - radius * radius,
                        discriminant,
                        tMin,
                        tMax,
                        shift)
                : Double.POSITIVE_INFINITY;
    }

    /** Short enough for the JIT to inline it though few rays hit. A call would keep a ray's terms inside the loop. */
    private static double root(double a, double b, double c, double discriminant, double tMin, double tMax, int shift) {
        return firstRoot(a, b, c, discriminant, tMin, tMax, shift);
    }

    /** Solves {@code a·t² - 2·b·t + c = 0}. */
    private static double firstRoot(
            double a, double b, double c, double discriminant, double tMin, double tMax, int shift) {
        double root = Math.copySign(Math.sqrt(discriminant), b);
        double large = (b + root) / a;
        // Near the surface the difference would cancel. Far from it, c may have overflowed.
        double small = Math.abs(b) >= 2 * Math.abs(root) ? (b - root) / a : c / (b + root);
        if (shift != 0) {
            large = Math.scalb(large, shift);
            small = Math.scalb(small, shift);
        }
        double entry = small < large ? small : large;
        double t = entry >= tMin ? entry : small < large ? large : small;
        return t >= tMin && t <= tMax ? t + 0 : Double.POSITIVE_INFINITY;
    }

    private static double solveRescaled(
            double radius, double x, double y, double z, double dx, double dy, double dz, double tMin, double tMax) {
        Vec3d d = new Vec3d(dx, dy, dz);
        if (!(radius > 0 && Double.isFinite(radius) && d.isFinite()) || d.isZero()) {
            return Double.POSITIVE_INFINITY;
        }
        double k = Scaling.toUnit(radius);
        double m = Scaling.toUnit(d, d);
        return solve(
                radius * k,
                x * k,
                y * k,
                z * k,
                dx * m,
                dy * m,
                dz * m,
                tMin,
                tMax,
                Math.getExponent(m) - Math.getExponent(k));
    }

    private static boolean reachesAtExtremes(double radius, double x, double y, double z) {
        double distance = new Vec3d(x, y, z).length();
        return distance <= radius && distance < Double.POSITIVE_INFINITY;
    }
}
