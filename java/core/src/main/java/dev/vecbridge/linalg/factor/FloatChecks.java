package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.math.SingularMatrixException;

/** What several decompositions ask of a matrix. */
public final class FloatChecks {
    static final String MATRIX = "matrix";
    static final String RIGHT_SIDE = "right-hand side";

    private static final int PANEL = 32;

    private FloatChecks() {}

    /**
     * Returns the share of the largest singular value up to which another one may be mere rounding error. The common
     * choice of epsilon times the longer side would be 0.1 for a million rows in single precision.
     */
    public static double rankTolerance(long rows, long columns) {
        double longer = (double) Math.max(rows, columns);
        return FloatRange.EPSILON * Math.max((double) Math.min(rows, columns), 4 * Math.sqrt(longer));
    }

    /** Checks a tolerance that a user gave, and returns it. */
    public static double tolerance(double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance must be at least 0, not " + tolerance);
        }
        return tolerance;
    }

    /** Checks that a solution or an inverse hasn't overflowed, and returns it. */
    static FloatBlock solution(FloatBlock x) {
        if (!Float.isFinite(FloatEntries.largest(x))) {
            throw new SingularMatrixException("the " + x.shape() + " result has an entry beyond " + Float.MAX_VALUE
                    + ": the matrix is too small, or too near singular, for this precision");
        }
        return x;
    }

    /**
     * Checks that a finite, square matrix is symmetric but for rounding, and makes it exactly so from its lower
     * triangle.
     */
    static void symmetrize(FloatBlock a, float largest) {
        double limit = Math.sqrt(FloatRange.EPSILON) * largest + Float.MIN_VALUE;
        int n = a.height();
        float[] room = FloatBlock.newArray(n, Math.min(n, PANEL));
        for (int j = 0; j < n; j += PANEL) {
            FloatBlock lower = a.part(j, j, n - j, Math.min(PANEL, n - j));
            FloatBlock upper = a.transposed().part(j, j, lower.rows(), lower.columns());
            FloatBlock difference = FloatBlock.of(room, lower.rows(), lower.columns());
            FloatEntries.copy(upper, difference);
            FloatEntries.axpy(-1, lower, difference);
            float worst = FloatEntries.largest(difference);
            for (int column = 0; worst > 0 && column < lower.columns(); column++) {
                for (int row = column + 1; row < lower.rows(); row++) {
                    if (Math.abs(difference.get(row, column)) > limit) {
                        throw new IllegalArgumentException("the " + a.shape() + " matrix must be symmetric, but has "
                                + lower.get(row, column) + " at (" + (j + row) + ", " + (j + column) + ") and "
                                + upper.get(row, column) + " opposite");
                    }
                    upper.set(row, column, lower.get(row, column));
                }
            }
        }
    }
}
