package dev.vecbridge.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;

/** Matrix arithmetic by the definitions, which shares no code with the library. */
record Plain(int rows, int columns, double[] entries) {
    static Plain of(long rows, long columns, EntryFunction entry) {
        double[] entries = new double[(int) (rows * columns)];
        Arrays.setAll(entries, k -> entry.at(k % rows, k / rows));
        return new Plain((int) rows, (int) columns, entries);
    }

    static Plain identity(int n) {
        return of(n, n, (i, j) -> i == j ? 1 : 0);
    }

    static Plain gaussian(long rows, long columns, Random random) {
        return of(rows, columns, (i, j) -> random.nextGaussian());
    }

    /** A product of three reflections. */
    static Plain orthogonal(int n, Random random) {
        Plain q = identity(n);
        for (int k = 0; k < 3 && n > 0; k++) {
            Plain v = gaussian(n, 1, random);
            double factor = 2 / v.transpose().times(v).get(0, 0);
            q = q.minus(q.times(v).times(v.transpose()).scaled(factor));
        }
        return q;
    }

    double get(long row, long column) {
        return entries[(int) (column * rows + row)];
    }

    Plain times(Plain b) {
        double[] product = new double[rows * b.columns];
        for (int j = 0; j < b.columns; j++) {
            for (int p = 0; p < columns; p++) {
                double factor = b.get(p, j);
                for (int i = 0; i < rows; i++) {
                    product[j * rows + i] += entries[p * rows + i] * factor;
                }
            }
        }
        return new Plain(rows, b.columns, product);
    }

    Plain minus(Plain b) {
        assertEquals(rows + "x" + columns, b.rows + "x" + b.columns);
        return of(rows, columns, (i, j) -> get(i, j) - b.get(i, j));
    }

    Plain scaled(double factor) {
        return of(rows, columns, (i, j) -> get(i, j) * factor);
    }

    Plain shifted(int exponent) {
        return of(rows, columns, (i, j) -> Math.scalb(get(i, j), exponent));
    }

    Plain transpose() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    /** The greatest sum of magnitudes in a column. */
    double norm() {
        double norm = 0;
        for (int j = 0; j < columns; j++) {
            norm = Math.max(
                    norm,
                    Arrays.stream(entries, j * rows, (j + 1) * rows)
                            .map(Math::abs)
                            .sum());
        }
        return norm;
    }

    /** The exponent that brings the largest entry near 1. */
    int unitShift() {
        return -Math.getExponent(Arrays.stream(entries).map(Math::abs).max().orElse(1));
    }
}
