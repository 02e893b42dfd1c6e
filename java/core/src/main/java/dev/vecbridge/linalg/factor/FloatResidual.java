package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;

/** Computes {@code b - r - a x} in extended precision, and rounds it once. */
final class FloatResidual {
    /** The fewest columns of x that pay for cutting the matrix into slices. */
    private static final int MANY = 8;

    /** The most rows and columns of the matrix that are in slices at a time. */
    private static final int TILE = 256;

    private FloatResidual() {}

    /** Tells whether so many columns go through matrix products, and not one by one. */
    static boolean isBlocked(long columns) {
        return columns >= MANY;
    }

    /** Returns the residual, with enough digits to refine a system of that condition number. */
    static FloatBlock of(FloatBlock a, FloatBlock x, FloatBlock b, FloatBlock r, double condition) {
        FloatBlock result = FloatBlock.zeros(a.rows(), x.columns());
        if (isBlocked(x.columns())) {
            // A double already has twice the digits of a float.
            int slices = Float.BYTES == 4 ? 1 : condition < 0x1p7 ? 2 : condition < 0x1p18 ? 3 : 4;
            inTiles(a, x, b, r, slices, result);
        } else {
            for (long j = 0; j < x.columns(); j++) {
                oneColumn(a, x.column(j), b.column(j), r.column(j), result.column(j));
            }
        }
        return result;
    }

    private static void oneColumn(FloatBlock a, FloatBlock x, FloatBlock b, FloatBlock r, FloatBlock result) {
        int m = a.height();
        ExtendedSums sums = new ExtendedSums(m);
        for (int i = 0; i < m; i++) {
            sums.add(i, b.get(i, 0), 1);
            sums.add(i, r.get(i, 0), -1);
        }
        for (long j = 0; j < a.columns(); j++) {
            double factor = -x.get(j, 0);
            for (int i = 0; i < m; i++) {
                sums.add(i, a.get(i, j), factor);
            }
        }
        FloatEntries.generate(result, (i, j) -> sums.get(i));
    }

    private static void inTiles(FloatBlock a, FloatBlock x, FloatBlock b, FloatBlock r, int slices, FloatBlock result) {
        for (long i = 0; i < a.rows(); i += TILE) {
            int height = (int) Math.min(TILE, a.rows() - i);
            ExtendedSums sums = new ExtendedSums(height * x.width());
            sums.addAll(doubles(b.rowRange(i, height)), 1);
            sums.addAll(doubles(r.rowRange(i, height)), -1);
            for (long p = 0; p < a.columns(); p += TILE) {
                int depth = (int) Math.min(TILE, a.columns() - p);
                new SlicedProduct(height, depth, x.width(), slices)
                        .subtract(doubles(a.part(i, p, height, depth)), doubles(x.rowRange(p, depth)), sums);
            }
            float[] rounded = new float[height * x.width()];
            for (int e = 0; e < rounded.length; e++) {
                rounded[e] = (float) sums.get(e);
            }
            FloatEntries.copy(FloatBlock.of(rounded, height, x.columns()), result.rowRange(i, height));
        }
    }

    private static double[] doubles(FloatBlock block) {
        return SlicedProduct.widened(FloatEntries.toArray(block));
    }
}
