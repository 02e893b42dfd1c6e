package dev.vecbridge.benchmarks.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.vecbridge.linalg.Linalg;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.Eigenvalue;

/** The eigenvalues and eigenvectors of a symmetric matrix. OpenBLAS divides and conquers. */
public class SymmetricEigenDecomposition extends Decomposition {

    public SymmetricEigenDecomposition() {
        super(true, DecompositionFactory_DDRM.eig(SIZE, true, true), Eigenvalue.R064.make(SIZE, true));
    }

    @Override
    Object run() {
        return Linalg.symmetricEigen(matrix);
    }

    @Override
    int runLapack() {
        return LAPACKE_dsyevd_work(
                LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', SIZE, copy, SIZE, vector, work, workSize, integers, 8 * SIZE);
    }
}
