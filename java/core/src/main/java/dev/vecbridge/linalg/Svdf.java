package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.FloatChecks;
import dev.vecbridge.linalg.factor.FloatSvd;
import dev.vecbridge.math.SingularMatrixException;

/**
 * The thin singular value decomposition {@code A = U diag(s) Vᵀ}, from {@link Linalg#svd(MatNf)}. It is immutable:
 * {@link #u()}, {@link #singularValues()} and {@link #v()} are read-only views, and cost nothing.
 *
 * <p>A {@code tolerance} is a share of the largest singular value, up to which another counts as zero. A negative one
 * gets an {@link IllegalArgumentException}. Without one, the default of {@link Linalg} holds. A solution or a
 * pseudo-inverse that overflows gets a {@link SingularMatrixException}.
 *
 * @param <R> the name of the matrix's number of rows
 * @param <C> the name of its number of columns
 */
public final class Svdf<R, C> {
    private final FloatSvd svd;
    private final MatNf<R, Min<R, C>> u;
    private final VecNf<Min<R, C>> values;
    private final MatNf<C, Min<R, C>> v;

    Svdf(FloatSvd svd, Dim<R> rows, Dim<C> columns) {
        this.svd = svd;
        Dim<Min<R, C>> thin = rows.min(columns);
        u = new MatNf<>(svd.u(), rows, thin).asReadOnly();
        values = new VecNf<>(svd.values(), thin).asReadOnly();
        v = new MatNf<>(svd.v(), columns, thin).asReadOnly();
    }

    /** Returns the left singular vectors, as orthonormal columns. */
    public MatNf<R, Min<R, C>> u() {
        return u;
    }

    /** Returns the singular values, which descend and aren't negative. */
    public VecNf<Min<R, C>> singularValues() {
        return values;
    }

    /** Returns the right singular vectors, as orthonormal columns: V, not its transpose. */
    public MatNf<C, Min<R, C>> v() {
        return v;
    }

    /** Returns a new square orthogonal matrix that starts with {@link #u()}. */
    public MatNf<R, R> fullU() {
        return new MatNf<>(FloatSvd.completed(svd.u()), u.rowDim(), u.rowDim());
    }

    /** Returns a new square orthogonal matrix that starts with {@link #v()}. Past the rank, it spans the null space. */
    public MatNf<C, C> fullV() {
        return new MatNf<>(FloatSvd.completed(svd.v()), v.rowDim(), v.rowDim());
    }

    private double defaultTolerance() {
        return FloatChecks.rankTolerance(u.rows(), v.rows());
    }

    /** Returns how many singular values count. */
    public long rank() {
        return rank(defaultTolerance());
    }

    /** Returns how many singular values count by a tolerance. */
    public long rank(double tolerance) {
        return svd.rank(FloatChecks.tolerance(tolerance));
    }

    /** Returns the largest singular value over the least: infinity if that is zero, and 1 if there are none. */
    public float conditionNumber() {
        return svd.conditionNumber();
    }

    /** Returns the Moore-Penrose pseudo-inverse. */
    public MatNf<C, R> pseudoInverse() {
        return pseudoInverse(defaultTolerance());
    }

    /** Returns the Moore-Penrose pseudo-inverse by a tolerance. */
    public MatNf<C, R> pseudoInverse(double tolerance) {
        return new MatNf<>(svd.pseudoInverse(rank(tolerance)), v.rowDim(), u.rowDim());
    }

    /**
     * Returns the shortest x among those that bring {@code A x} closest to {@code b}, with no refinement.
     *
     * @throws IllegalArgumentException if {@code b} has another size, or isn't finite
     */
    public VecNf<C> solve(VecNf<R> b) {
        return solve(b, defaultTolerance());
    }

    /** As {@link #solve(VecNf)}, by a tolerance. */
    public VecNf<C> solve(VecNf<R> b, double tolerance) {
        return solve(b.asColumn(), tolerance).column(0);
    }

    /** As {@link #solve(VecNf)}, for each column of {@code b}. */
    public <K> MatNf<C, K> solve(MatNf<R, K> b) {
        return solve(b, defaultTolerance());
    }

    /** As {@link #solve(MatNf)}, by a tolerance. */
    public <K> MatNf<C, K> solve(MatNf<R, K> b, double tolerance) {
        return new MatNf<>(svd.solve(b.block, rank(tolerance)), v.rowDim(), b.columnDim());
    }
}
