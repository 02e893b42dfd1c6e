package dev.vecbridge.linalg;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.factor.FloatQr;
import dev.vecbridge.math.SingularMatrixException;

/**
 * The decomposition {@code A = Q R}, from {@link Linalg#qr(MatNf)}. It is immutable, and each method returns a new
 * result.
 *
 * @param <R> the name of the matrix's number of rows
 * @param <C> the name of its number of columns
 */
public sealed class Qrf<R, C> permits PivotedQrf {
    private final FloatQr qr;
    final Dim<R> rows;
    final Dim<C> columns;

    Qrf(FloatQr qr, Dim<R> rows, Dim<C> columns) {
        this.qr = qr;
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns the thin Q, whose columns are orthonormal. */
    public final MatNf<R, Min<R, C>> q() {
        Dim<Min<R, C>> thin = rows.min(columns);
        return new MatNf<>(qr.q(thin.size()), rows, thin);
    }

    /** Returns a square orthogonal matrix that starts with the columns of {@link #q()}. */
    public final MatNf<R, R> fullQ() {
        return new MatNf<>(qr.q(rows.size()), rows, rows);
    }

    /** Returns R, with zeros below its diagonal. The signs on the diagonal are either. */
    public final MatNf<Min<R, C>, C> r() {
        return new MatNf<>(qr.r(), rows.min(columns), columns);
    }

    /**
     * Returns the x that brings {@code A x} closest to {@code b}. {@link Linalg#leastSquares(MatNf, VecNf)} takes
     * longer, but gets more digits and takes any rank.
     *
     * @throws SingularMatrixException if the columns are exactly dependent, as those of a wide matrix always are, if
     *     the diagonal of R shows them to be so within rounding, or if x overflows
     * @throws IllegalArgumentException if {@code b} has another size, or isn't finite
     */
    public final VecNf<C> solve(VecNf<R> b) {
        return solve(b.asColumn()).column(0);
    }

    /** As {@link #solve(VecNf)}, for each column of {@code b}. */
    public final <K> MatNf<C, K> solve(MatNf<R, K> b) {
        return new MatNf<>(solution(b.block), columns, b.columnDim());
    }

    FloatBlock solution(FloatBlock b) {
        return qr.solve(b);
    }
}
