package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.kernel.dense.DoubleWorkspace;
import dev.vecbridge.linalg.ops.DoubleProducts;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.Arrays;

/**
 * A matrix product in extended precision, out of ordinary ones, after Ozaki, Ogita, Oishi and Rump. Each factor is cut
 * into slices of so few bits that their products have no rounding error. Only the last, small slices take part in
 * products that do, so each slice after the first adds over 20 bits to a {@code double}'s.
 *
 * @param rows the rows of the left factor
 * @param depth its columns
 * @param columns the columns of the right factor
 * @param slices how many slices each factor gets
 */
record SlicedProduct(int rows, int depth, int columns, int slices) {
    static double[] widened(float[] values) {
        double[] wide = new double[values.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = values[i];
        }
        return wide;
    }

    static double[] widened(double[] values) {
        return values;
    }

    /** Subtracts {@code a x}. All lie column by column, and the factors are overwritten. */
    void subtract(double[] a, double[] x, ExtendedSums sums) {
        double[] exact = new double[slices > 1 ? rows * columns : 0];
        double[] rounded = new double[rows * columns];
        double[][] left = new double[slices - 1][];
        if (slices > 1) {
            balance(a, x);
            double[] rowSizes = rowSizes(a);
            Arrays.setAll(left, i -> cutRows(a, rowSizes, i));
        }
        multiply(a, x, 0, rounded);
        double[] columnSizes = columnSizes(x);
        for (int j = 0; j < slices - 1; j++) {
            double[] right = cutColumns(x, columnSizes, j);
            int last = slices - 2 - j;
            for (int i = 0; i <= last; i++) {
                multiply(left[i], right, 0, exact);
                sums.addAll(exact, -1);
            }
            multiply(left[last], x, 1, rounded);
        }
        sums.addAll(rounded, -1);
    }

    private void multiply(double[] a, double[] x, double beta, double[] product) {
        DoubleProducts.multiply(
                1,
                DoubleBlock.of(a, rows, depth),
                DoubleBlock.of(x, depth, columns),
                beta,
                DoubleBlock.of(product, rows, columns),
                new DoubleWorkspace());
    }

    /** Moves the scale of each column of a to its row of x. Or a short column would have no bit in the first slice. */
    private void balance(double[] a, double[] x) {
        double[] factors = new double[depth];
        for (int p = 0; p < depth; p++) {
            double largest = largest(a, p * rows, rows);
            factors[p] = largest == 0 ? 0 : Math.scalb(1.0, Math.getExponent(largest));
            double inverse = Math.scalb(1.0, -Math.getExponent(largest));
            for (int i = 0; i < rows; i++) {
                a[p * rows + i] *= inverse;
            }
        }
        for (int j = 0; j < columns; j++) {
            for (int p = 0; p < depth; p++) {
                x[j * depth + p] *= factors[p];
            }
        }
    }

    private double[] rowSizes(double[] a) {
        double[] sizes = new double[rows];
        for (int p = 0; p < depth; p++) {
            for (int i = 0; i < rows; i++) {
                sizes[i] = Math.max(sizes[i], Math.abs(a[p * rows + i]));
            }
        }
        return sizes;
    }

    private double[] columnSizes(double[] x) {
        double[] sizes = new double[slices > 1 ? columns : 0];
        Arrays.setAll(sizes, j -> largest(x, j * depth, depth));
        return sizes;
    }

    /** Takes the next slice off each row, and returns it. */
    private double[] cutRows(double[] a, double[] sizes, int slice) {
        double[] rounders = new double[rows];
        Arrays.setAll(rounders, i -> rounder(sizes[i], slice));
        double[] cut = new double[a.length];
        for (int p = 0; p < depth; p++) {
            for (int i = 0; i < rows; i++) {
                cut[p * rows + i] = a[p * rows + i] + rounders[i] - rounders[i];
            }
        }
        return takenFrom(a, cut);
    }

    /** The same for each column. */
    private double[] cutColumns(double[] x, double[] sizes, int slice) {
        double[] cut = new double[x.length];
        for (int j = 0; j < columns; j++) {
            double rounder = rounder(sizes[j], slice);
            for (int e = j * depth; e < (j + 1) * depth; e++) {
                cut[e] = x[e] + rounder - rounder;
            }
        }
        return takenFrom(x, cut);
    }

    private static double[] takenFrom(double[] whole, double[] cut) {
        for (int e = 0; e < whole.length; e++) {
            whole[e] -= cut[e];
        }
        return cut;
    }

    /** Returns a number whose last bit is that of a slice, so that adding it and taking it away rounds to that. */
    private double rounder(double largest, int slice) {
        int bits = (Double.PRECISION - (Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1))) / 2;
        return Math.scalb(1.5, Shifts.exponent(largest) + Double.PRECISION - (slice + 1) * bits);
    }

    private static double largest(double[] values, int first, int count) {
        double largest = 0;
        for (int e = first; e < first + count; e++) {
            largest = Math.max(largest, Math.abs(values[e]));
        }
        return largest;
    }
}
