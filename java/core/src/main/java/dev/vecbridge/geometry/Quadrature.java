package dev.vecbridge.geometry;

import java.util.function.DoubleUnaryOperator;

/** Integrates over 0 to 1 by the five-point rule of Gauss and Legendre, halving intervals until it settles. */
final class Quadrature {
    private static final double INNER = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double OUTER = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
    private static final double OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;
    private static final double TOLERANCE = 1e-13;

    /** The first levels are always halved, since a periodic function can fool the comparison. */
    private static final int MIN_DEPTH = 2;

    private static final int MAX_DEPTH = 24;

    private Quadrature() {}

    /** Returns the integral of a function that is nowhere negative. */
    static double of(DoubleUnaryOperator f) {
        double rough = rule(f, 0, 1);
        return refine(f, 0, 1, rough, Math.max(TOLERANCE * rough, Double.MIN_NORMAL), 0);
    }

    private static double refine(
            DoubleUnaryOperator f, double from, double to, double whole, double tolerance, int depth) {
        double middle = (from + to) / 2;
        double left = rule(f, from, middle);
        double right = rule(f, middle, to);
        if (depth < MIN_DEPTH || (depth < MAX_DEPTH && Math.abs(left + right - whole) > tolerance)) {
            return refine(f, from, middle, left, tolerance, depth + 1)
                    + refine(f, middle, to, right, tolerance, depth + 1);
        }
        return left + right;
    }

    private static double rule(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        double middle = from + half;
        double inner = f.applyAsDouble(middle - half * INNER) + f.applyAsDouble(middle + half * INNER);
        double outer = f.applyAsDouble(middle - half * OUTER) + f.applyAsDouble(middle + half * OUTER);
        return half * (128.0 / 225 * f.applyAsDouble(middle) + INNER_WEIGHT * inner + OUTER_WEIGHT * outer);
    }
}
