package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.FloatLu;
import dev.vecbridge.math.SingularMatrixException;

/**
 * The decomposition {@code P A = L U} of a square matrix, from {@link Linalg#lu(MatNf)}. Keep it to solve with the same
 * matrix again. It is immutable, and each method returns a new result.
 *
 * @param <N> the name of the matrix's size
 */
public final class Luf<N> {
    private final FloatLu lu;
    private final Dim<N> size;

    Luf(FloatLu lu, Dim<N> size) {
        this.lu = lu;
        this.size = size;
    }

    /** Returns L: lower triangular, with ones on its diagonal and no greater magnitude below. */
    public MatNf<N, N> lower() {
        return new MatNf<>(lu.lower(), size, size);
    }

    /** Returns U, which is upper triangular. */
    public MatNf<N, N> upper() {
        return new MatNf<>(lu.upper(), size, size);
    }

    /** Returns P as a list: row i of {@code L U} is row {@code permutation()[i]} of A. */
    public int[] permutation() {
        return lu.permutation();
    }

    /** Tells whether A is exactly singular, or elimination left a pivot of zero. */
    public boolean isSingular() {
        return lu.isSingular();
    }

    /** Returns the determinant, with no overflow on the way: 0 if A is singular, and 1 if it is empty. */
    public float determinant() {
        return (float) lu.determinant().value();
    }

    /** Returns the natural logarithm of the determinant's magnitude, even if that is out of range. */
    public float logAbsDeterminant() {
        return (float) lu.determinant().logAbs();
    }

    /** Returns -1, 0 or 1 for the sign of the determinant, even if that is out of range. */
    public int determinantSign() {
        return (int) Math.signum(lu.determinant().fraction());
    }

    /**
     * Returns the x of {@code A x = b}.
     *
     * @throws SingularMatrixException if A {@link #isSingular}, or the result overflows
     * @throws IllegalArgumentException if {@code b} has another size, or isn't finite
     */
    public VecNf<N> solve(VecNf<N> b) {
        return solve(b.asColumn()).column(0);
    }

    /** As {@link #solve(VecNf)}, for each column of {@code b}. */
    public <K> MatNf<N, K> solve(MatNf<N, K> b) {
        return new MatNf<>(lu.solve(b.block), size, b.columnDim());
    }

    /**
     * Returns the inverse of A.
     *
     * @throws SingularMatrixException if A {@link #isSingular}, or the result overflows
     */
    public MatNf<N, N> inverse() {
        return new MatNf<>(lu.inverse(), size, size);
    }
}
