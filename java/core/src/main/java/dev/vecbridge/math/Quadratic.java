package dev.vecbridge.math;

import dev.vecbridge.math.internal.Functions;
import dev.vecbridge.math.internal.Scalars;
import java.util.List;
import java.util.Optional;

/**
 * Solves {@code a·x² + b·x + c = 0} to within a few ULP of each root, however close together or far apart they are, and
 * for coefficients of any size. Floats widen exactly, so it serves both precisions.
 */
public final class Quadratic {
    private Quadratic() {}

    /**
     * The real roots of an equation. They are equal if it has only one.
     *
     * @param lower the smaller root
     * @param upper the larger root
     */
    public record Roots(double lower, double upper) {}

    /**
     * Returns the real roots, or nothing if there are none. With {@code a = 0} the equation is linear, and if {@code b}
     * is zero as well, the result is empty. A NaN or infinite coefficient gives NaN roots.
     */
    public static Optional<Roots> solve(double a, double b, double c) {
        if (!Double.isFinite(a) || !Double.isFinite(b) || !Double.isFinite(c)) {
            return Optional.of(new Roots(Double.NaN, Double.NaN));
        }
        if (a == 0) {
            return b == 0 ? Optional.empty() : ordered(-c / b, -c / b);
        }
        if (c == 0) {
            return ordered(0, -b / a);
        }
        Balanced p = Balanced.of(a, b, c);
        if (Math.abs(p.b) > 0x1p60) {
            // 4ac is lost beside b², which might overflow.
            return ordered(-b / a, -c / b);
        }
        double discriminant = p.discriminant();
        if (discriminant < 0) {
            return Optional.empty();
        }
        // Of the textbook's two numerators, only the one that doesn't cancel is used, for both roots.
        double q = -(p.b + Math.copySign(Math.sqrt(discriminant), p.b)) / 2;
        double first = Math.scalb(q / p.a, p.shift);
        return ordered(
                first, discriminant == 0 || b == 0 ? Math.copySign(first, p.c / q) : Math.scalb(p.c / q, p.shift));
    }

    /**
     * Returns both roots: real ones in ascending order, or a conjugate pair with the negative imaginary part first.
     *
     * @throws IllegalArgumentException if {@code a} is zero
     */
    public static List<Complexd> solveComplex(double a, double b, double c) {
        if (a == 0) {
            throw new IllegalArgumentException("the coefficient of x² must not be zero");
        }
        return solve(a, b, c)
                .map(roots -> List.of(new Complexd(roots.lower, 0), new Complexd(roots.upper, 0)))
                .orElseGet(() -> {
                    Balanced p = Balanced.of(a, b, c);
                    double im = Math.scalb(Math.sqrt(-p.discriminant()) / Math.abs(2 * p.a), p.shift);
                    double re = 0 - (Double.isFinite(b / a) ? b / a / 2 : b / 2 / a);
                    return List.of(new Complexd(re, -im), new Complexd(re, im));
                });
    }

    private static Optional<Roots> ordered(double x, double y) {
        return Optional.of(new Roots(Math.min(x, y) + 0.0, Math.max(x, y) + 0.0));
    }

    /**
     * The same equation in {@code x / 2^shift}, scaled by a power of two, so that {@code a} and {@code c} are near 1.
     */
    private record Balanced(double a, double b, double c, int shift) {
        static Balanced of(double a, double b, double c) {
            int size = Functions.exponent(c);
            int shift = (size - Functions.exponent(a)) / 2;
            return new Balanced(
                    Math.scalb(a, 2 * shift - size), Math.scalb(b, shift - size), Math.scalb(c, -size), shift);
        }

        double discriminant() {
            return Scalars.differenceOfProducts(b, b, 4 * a, c);
        }
    }
}
