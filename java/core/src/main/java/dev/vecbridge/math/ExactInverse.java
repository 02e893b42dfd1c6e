package dev.vecbridge.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The slow path of the small inverses, in exact arithmetic. It takes over wherever floating point could overflow,
 * underflow or be wrong about singularity, so the fast path needs no cut-off.
 */
final class ExactInverse {
    private ExactInverse() {}

    /** Reads a matrix of either precision. */
    interface Entries {
        double get(int row, int column);
    }

    /** Returns the inverse of an n×n matrix in column-major order: all NaN if an entry isn't finite. */
    static double[] of(int n, Entries entries) {
        double[] inverse = new double[n * n];
        BigDecimal[][] a = new BigDecimal[n][n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                double entry = entries.get(row, column);
                if (!Double.isFinite(entry)) {
                    Arrays.fill(inverse, Double.NaN);
                    return inverse;
                }
                a[row][column] = new BigDecimal(entry);
            }
        }
        int all = (1 << n) - 1;
        BigDecimal determinant = minor(a, all, all);
        if (determinant.signum() == 0) {
            throw new SingularMatrixException("the " + n + "x" + n + " matrix is singular: its determinant is zero");
        }
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                BigDecimal minor = minor(a, all & ~(1 << row), all & ~(1 << column));
                BigDecimal cofactor = (row + column) % 2 == 0 ? minor : minor.negate();
                inverse[row * n + column] =
                        cofactor.divide(determinant, MathContext.DECIMAL128).doubleValue();
            }
        }
        return inverse;
    }

    /** Returns the determinant of the rows and columns whose bits are set. */
    private static BigDecimal minor(BigDecimal[][] a, int rows, int columns) {
        if (rows == 0) {
            return BigDecimal.ONE;
        }
        int row = Integer.numberOfTrailingZeros(rows);
        BigDecimal sum = BigDecimal.ZERO;
        boolean plus = true;
        for (int column = 0; column < a.length; column++) {
            if ((columns & (1 << column)) != 0) {
                if (a[row][column].signum() != 0) {
                    BigDecimal term = a[row][column].multiply(minor(a, rows & ~(1 << row), columns & ~(1 << column)));
                    sum = plus ? sum.add(term) : sum.subtract(term);
                }
                plus = !plus;
            }
        }
        return sum;
    }
}
