package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;

/**
 * The areas and volumes between points, always with the right sign. Each is tried in plain arithmetic if only its sign
 * counts, then as a {@link Sum}, and at last as an {@link Exact} number (after Shewchuk, 1997). One that is too small
 * for a {@code double} keeps its sign, and a coordinate that isn't finite gives NaN.
 */
public final class Determinants {
    private Determinants() {}

    /** Tells whether a result of this class has all its digits, and the product of two is in range. */
    public static boolean isInRange(double value) {
        double size = abs(value);
        return size < 0x1p500 && (size > 0x1p-500 || size == 0);
    }

    /** Returns a number with the sign of (b - a) × (c - a): positive for a turn to the left. */
    public static double turn(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        return abs(left - right) > 0x1p-50 * (abs(left) + abs(right)) + Double.MIN_NORMAL
                ? left - right
                : cross(ax, ay, bx, by, ax, ay, cx, cy, true);
    }

    /** Returns (b - a) × (c - a) to within 2 ULPs. */
    public static double area(double ax, double ay, double bx, double by, double cx, double cy) {
        return cross(ax, ay, bx, by, ax, ay, cx, cy, false);
    }

    /** Returns (b - a) × (q - p) to within 2 ULPs. */
    static double cross(double ax, double ay, double bx, double by, double px, double py, double qx, double qy) {
        return cross(ax, ay, bx, by, px, py, qx, qy, false);
    }

    /** Returns a number with the sign of (b - a) × (c - a) · (p - a): positive in front of the triangle. */
    public static double side(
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
            double pz) {
        double plain =
                plainTriple(bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az, px - ax, py - ay, pz - az, 0x1p49);
        return Double.isNaN(plain) ? triple(ax, ay, az, bx, by, bz, cx, cy, cz, ax, ay, az, px, py, pz, true) : plain;
    }

    /** Returns (b - a) × (c - a) · (q - p), with an error of a few ULPs of at most {@code spread} times itself. */
    public static double volume(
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
            double spread) {
        double plain =
                plainTriple(bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az, qx - px, qy - py, qz - pz, spread);
        return Double.isNaN(plain) ? triple(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, false) : plain;
    }

    /** Returns u × v · w, or NaN if its terms are more than {@code spread} times as large. */
    private static double plainTriple(
            double ux,
            double uy,
            double uz,
            double vx,
            double vy,
            double vz,
            double wx,
            double wy,
            double wz,
            double spread) {
        double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        double terms = terms(wx, uy * vz, uz * vy) + terms(wy, uz * vx, ux * vz) + terms(wz, ux * vy, uy * vx);
        return abs(volume) > terms / spread + Double.MIN_NORMAL ? volume : Double.NaN;
    }

    /** The last summand stands for what underflow may have taken from the two products. */
    private static double terms(double factor, double first, double second) {
        return abs(factor) * (abs(first) + abs(second) + 0x1p-900);
    }

    private static double cross(
            double ax, double ay, double bx, double by, double px, double py, double qx, double qy, boolean roughly) {
        Sum sum = new Sum().add(bx, ax, qy, py).add(ay, by, qx, px);
        double found = sum.value(roughly);
        return Double.isNaN(found) ? exactCross(ax, ay, bx, by, px, py, qx, qy) : found;
    }

    private static double exactCross(
            double ax, double ay, double bx, double by, double px, double py, double qx, double qy) {
        if (!(areFinite(ax, ay, bx) && areFinite(by, px, py) && areFinite(qx, qy, 0))) {
            return Double.NaN;
        }
        if (ax == px && ay == py && bx == qx && by == qy) {
            return 0;
        }
        Exact left = Exact.difference(bx, ax).mul(Exact.difference(qy, py));
        return left.sub(Exact.difference(by, ay).mul(Exact.difference(qx, px))).toSignedDouble();
    }

    private static double triple(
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
            boolean roughly) {
        Sum sum = new Sum()
                .add(qx, px, new Sum().add(by, ay, cz, az).add(az, bz, cy, ay))
                .add(qy, py, new Sum().add(bz, az, cx, ax).add(ax, bx, cz, az))
                .add(qz, pz, new Sum().add(bx, ax, cy, ay).add(ay, by, cx, ax));
        double found = sum.value(roughly);
        return Double.isNaN(found) ? exactTriple(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz) : found;
    }

    private static double exactTriple(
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
            double qz) {
        if (!(areFinite(ax, ay, az)
                && areFinite(bx, by, bz)
                && areFinite(cx, cy, cz)
                && areFinite(px, py, pz)
                && areFinite(qx, qy, qz))) {
            return Double.NaN;
        }
        // Neighbours in a mesh share corners, and a segment is a triangle with two equal ones.
        if (same(bx, by, bz, cx, cy, cz)
                || (same(ax, ay, az, px, py, pz) && (same(bx, by, bz, qx, qy, qz) || same(cx, cy, cz, qx, qy, qz)))) {
            return 0;
        }
        ExactVector a = ExactVector.of(ax, ay, az);
        ExactVector normal = ExactVector.of(bx, by, bz)
                .sub(a)
                .cross(ExactVector.of(cx, cy, cz).sub(a));
        return normal.dot(ExactVector.of(qx, qy, qz).sub(ExactVector.of(px, py, pz)))
                .toSignedDouble();
    }

    static boolean areFinite(double x, double y, double z) {
        return x * 0 + y * 0 + z * 0 == 0;
    }

    private static boolean same(double ax, double ay, double az, double bx, double by, double bz) {
        return ax == bx && ay == by && az == bz;
    }
}
