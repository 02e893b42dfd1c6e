package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.FloatLu;

/**
 * The decomposition {@code P A = L U} of a matrix of any shape, from {@link Linalg#rectangularLu(MatNf)}. It is
 * immutable, and each method returns a new result.
 *
 * @param <R> the name of the matrix's number of rows
 * @param <C> the name of its number of columns
 */
public final class RectangularLuf<R, C> {
    private final FloatLu factors;
    private final Dim<R> rows;
    private final Dim<C> columns;

    RectangularLuf(FloatLu factors, Dim<R> rows, Dim<C> columns) {
        this.factors = factors;
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns L, with ones on its diagonal, zeros above, and no greater magnitude below. */
    public MatNf<R, Min<R, C>> lower() {
        return new MatNf<>(factors.lower(), rows, rows.min(columns));
    }

    /** Returns U, with zeros below its diagonal. */
    public MatNf<Min<R, C>, C> upper() {
        return new MatNf<>(factors.upper(), rows.min(columns), columns);
    }

    /** Returns P as a list: row i of {@code L U} is row {@code permutation()[i]} of A. */
    public int[] permutation() {
        return factors.permutation();
    }
}
