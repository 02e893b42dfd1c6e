package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.FloatCholesky;
import dev.vecbridge.math.SingularMatrixException;

/**
 * The decomposition {@code A = L Lᵀ} of a symmetric, positive definite matrix, from {@link Linalg#cholesky(MatNf)}. It
 * is immutable, and each method returns a new result.
 *
 * @param <N> the name of the matrix's size
 */
public final class Choleskyf<N> {
    private final FloatCholesky cholesky;
    private final Dim<N> size;

    Choleskyf(FloatCholesky cholesky, Dim<N> size) {
        this.cholesky = cholesky;
        this.size = size;
    }

    /** Returns L: lower triangular, with a positive diagonal. */
    public MatNf<N, N> lower() {
        return new MatNf<>(cholesky.lower(), size, size);
    }

    /** Returns the determinant of A, with no overflow on the way. */
    public float determinant() {
        return (float) cholesky.determinant().value();
    }

    /** Returns the natural logarithm of the determinant, which is positive, even if that is out of range. */
    public float logAbsDeterminant() {
        return (float) cholesky.determinant().logAbs();
    }

    /**
     * Returns the x of {@code A x = b}.
     *
     * @throws SingularMatrixException if x overflows
     * @throws IllegalArgumentException if {@code b} has another size, or isn't finite
     */
    public VecNf<N> solve(VecNf<N> b) {
        return solve(b.asColumn()).column(0);
    }

    /** As {@link #solve(VecNf)}, for each column of {@code b}. */
    public <K> MatNf<N, K> solve(MatNf<N, K> b) {
        return new MatNf<>(cholesky.solve(b.block), size, b.columnDim());
    }

    /**
     * Returns the inverse of A.
     *
     * @throws SingularMatrixException if it overflows
     */
    public MatNf<N, N> inverse() {
        return new MatNf<>(cholesky.inverse(), size, size);
    }
}
