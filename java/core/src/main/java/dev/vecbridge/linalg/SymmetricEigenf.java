package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.FloatSymmetricEigen;

/**
 * The decomposition {@code A = V diag(values) Vᵀ} of a symmetric matrix, from {@link Linalg#symmetricEigen(MatNf)}. It
 * is immutable: its parts are read-only views.
 *
 * @param <N> the name of the matrix's size
 */
public final class SymmetricEigenf<N> {
    private final VecNf<N> values;
    private final MatNf<N, N> vectors;

    SymmetricEigenf(FloatSymmetricEigen eigen, Dim<N> size) {
        values = new VecNf<>(eigen.values(), size).asReadOnly();
        vectors = new MatNf<>(eigen.vectors(), size, size).asReadOnly();
    }

    /** Returns the eigenvalues, ascending. */
    public VecNf<N> values() {
        return values;
    }

    /** Returns V, whose column j belongs to value j. The columns are orthonormal, even where values repeat. */
    public MatNf<N, N> vectors() {
        return vectors;
    }
}
