package dev.vecbridge.linalg;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.factor.FloatChecks;
import dev.vecbridge.linalg.factor.FloatPivotedQr;

/**
 * The decomposition {@code A P = Q R}, from {@link Linalg#pivotedQr(MatNf)}. The columns are in the order that makes
 * the magnitudes on the diagonal of R descend. {@code solve} gives its answer in the order of A.
 *
 * @param <R> the name of the matrix's number of rows
 * @param <C> the name of its number of columns
 */
public final class PivotedQrf<R, C> extends Qrf<R, C> {
    private final FloatPivotedQr pivoted;

    PivotedQrf(FloatPivotedQr pivoted, Dim<R> rows, Dim<C> columns) {
        super(pivoted.factors(), rows, columns);
        this.pivoted = pivoted;
    }

    /** Returns P as a list: column j of {@code Q R} is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return pivoted.permutation();
    }

    /** Returns the rank by the default tolerance of {@link Linalg}. */
    public long rank() {
        return rank(FloatChecks.rankTolerance(rows.size(), columns.size()));
    }

    /**
     * Returns how many magnitudes on the diagonal of R exceed {@code tolerance} times the first.
     *
     * @throws IllegalArgumentException if the tolerance is negative or NaN
     */
    public long rank(double tolerance) {
        return pivoted.rank(FloatChecks.tolerance(tolerance));
    }

    @Override
    FloatBlock solution(FloatBlock b) {
        return pivoted.solve(b);
    }
}
