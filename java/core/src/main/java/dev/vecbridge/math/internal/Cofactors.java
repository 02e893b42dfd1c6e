package dev.vecbridge.math.internal;

import static java.lang.Math.abs;

import dev.vecbridge.math.Vec3d;

/** Decides when a small matrix may be inverted by cofactors in doubles, and when it needs exact arithmetic. */
public final class Cofactors {
    private static final double LEAST_SHARE = 0x1p-26;
    private static final double LEAST_PERMANENT = 0x1p-400;
    private static final double GREATEST_SIZE = 0x1p200;

    private Cofactors() {}

    /**
     * Tells whether cofactors in doubles will do. The determinant's rounding error is a few times 2^-53 of the
     * permanent, so the first test leaves it about half its digits at worst; it doesn't depend on how rows and columns
     * are scaled. The others keep overflow out, and underflow far below the last digit. NaN fails them all.
     *
     * @param permanent the determinant's terms, summed without their signs
     * @param size the sum of the entries' magnitudes
     */
    public static boolean canRound(double determinant, double permanent, double size) {
        return Math.abs(determinant) > LEAST_SHARE * permanent && permanent > LEAST_PERMANENT && size < GREATEST_SIZE;
    }

    /**
     * Tells whether {@link #canRound} is true for every permanent up to a bound. The product of the columns' sizes is
     * one, and costs far less than the permanent.
     */
    public static boolean canSurelyRound(double determinant, double bound, double size) {
        return Math.abs(determinant) > LEAST_SHARE * bound + LEAST_PERMANENT && size < GREATEST_SIZE;
    }

    /** Returns the cross product in plain arithmetic, which will do for vectors that are far from parallel. */
    public static Vec3d cross(Vec3d a, Vec3d b) {
        return new Vec3d(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }

    /** Returns a 3×3 matrix's determinant, or NaN if doubles won't do. {@code a12} is the entry in row 1, column 2. */
    public static double determinant(
            double a00,
            double a10,
            double a20,
            double a01,
            double a11,
            double a21,
            double a02,
            double a12,
            double a22) {
        double minor0 = a11 * a22 - a12 * a21;
        double minor1 = a12 * a20 - a10 * a22;
        double minor2 = a10 * a21 - a11 * a20;
        double determinant = a00 * minor0 + a01 * minor1 + a02 * minor2;
        double permanent = abs(a00) * (abs(a11 * a22) + abs(a12 * a21))
                + abs(a01) * (abs(a12 * a20) + abs(a10 * a22))
                + abs(a02) * (abs(a10 * a21) + abs(a11 * a20));
        double size = abs(a00) + abs(a10) + abs(a20) + abs(a01) + abs(a11) + abs(a21) + abs(a02) + abs(a12) + abs(a22);
        return canRound(determinant, permanent, size) ? determinant : Double.NaN;
    }
}
