package dev.vecbridge.benchmarks.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.vecbridge.linalg.Linalg;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.LU;

/** LU with partial pivoting. */
public class LuDecomposition extends Decomposition {

    public LuDecomposition() {
        super(false, DecompositionFactory_DDRM.lu(SIZE, SIZE), LU.R064.make(SIZE, SIZE));
    }

    @Override
    Object run() {
        return Linalg.lu(matrix);
    }

    @Override
    int runLapack() {
        return LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, SIZE, SIZE, copy, SIZE, integers);
    }
}
