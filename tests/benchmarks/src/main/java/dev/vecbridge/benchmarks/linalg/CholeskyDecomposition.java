package dev.vecbridge.benchmarks.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.vecbridge.linalg.Linalg;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.Cholesky;

/** Cholesky's decomposition. Of the four, only vecbridge checks that the matrix is symmetric. */
public class CholeskyDecomposition extends Decomposition {

    public CholeskyDecomposition() {
        super(true, DecompositionFactory_DDRM.chol(SIZE, true), Cholesky.R064.make(SIZE, SIZE));
    }

    @Override
    Object run() {
        return Linalg.cholesky(matrix);
    }

    @Override
    int runLapack() {
        return LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, (byte) 'L', SIZE, copy, SIZE);
    }
}
