package dev.vecbridge.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The slow path of the small inverses and determinants, in exact arithmetic. It takes over wherever floating point
 * could overflow, underflow or be wrong about singularity, so the fast path needs no cut-off.
 */
final class ExactInverse {
    private ExactInverse() {}

    /** Reads a matrix of any element type. */
    interface Entries {
        double get(int row, int column);
    }

    /** Returns the inverse of an n×n matrix in column-major order: null if singular, all NaN if it isn't finite. */
    static double @Nullable [] of(int n, Entries entries) {
        double[] inverse = new double[n * n];
        BigDecimal[] a = read(n, entries);
        if (a == null) {
            Arrays.fill(inverse, Double.NaN);
            return inverse;
        }
        int all = all(n);
        BigDecimal determinant = minor(n, a, all, all);
        if (determinant.signum() == 0) {
            return null;
        }
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                BigDecimal minor = minor(n, a, all & ~(1 << row), all & ~(1 << column));
                BigDecimal cofactor = (row + column) % 2 == 0 ? minor : minor.negate();
                inverse[row * n + column] =
                        cofactor.divide(determinant, MathContext.DECIMAL128).doubleValue();
            }
        }
        return inverse;
    }

    /** Returns the determinant, rounded once: NaN if an entry isn't finite. */
    static double determinant(int n, Entries entries) {
        BigDecimal[] a = read(n, entries);
        return a == null ? Double.NaN : minor(n, a, all(n), all(n)).doubleValue();
    }

    /** Returns the determinant of a matrix of integers. */
    static long integerDeterminant(int n, Entries entries) {
        BigDecimal determinant = minor(n, Objects.requireNonNull(read(n, entries)), all(n), all(n));
        if (determinant.toBigInteger().bitLength() >= Long.SIZE) {
            throw new ArithmeticException("the determinant " + determinant + " doesn't fit in a long");
        }
        return determinant.longValue();
    }

    /** Returns the entries row by row, or null if one isn't finite. */
    private static BigDecimal @Nullable [] read(int n, Entries entries) {
        BigDecimal[] a = new BigDecimal[n * n];
        for (int i = 0; i < a.length; i++) {
            double entry = entries.get(i / n, i % n);
            if (!Double.isFinite(entry)) {
                return null;
            }
            a[i] = new BigDecimal(entry);
        }
        return a;
    }

    private static int all(int n) {
        return (1 << n) - 1;
    }

    /** Returns the determinant of the rows and columns whose bits are set. */
    private static BigDecimal minor(int n, BigDecimal[] a, int rows, int columns) {
        if (rows == 0) {
            return BigDecimal.ONE;
        }
        int row = Integer.numberOfTrailingZeros(rows);
        BigDecimal sum = BigDecimal.ZERO;
        boolean plus = true;
        for (int column = 0; column < n; column++) {
            if ((columns & (1 << column)) != 0) {
                BigDecimal entry = a[row * n + column];
                if (entry.signum() != 0) {
                    BigDecimal term = entry.multiply(minor(n, a, rows & ~(1 << row), columns & ~(1 << column)));
                    sum = plus ? sum.add(term) : sum.subtract(term);
                }
                plus = !plus;
            }
        }
        return sum;
    }
}
