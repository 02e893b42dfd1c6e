package dev.vecbridge.benchmarks.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.vecbridge.linalg.Linalg;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.QR;

/** QR, with Q left as reflections. */
public class QrDecomposition extends Decomposition {

    public QrDecomposition() {
        super(false, DecompositionFactory_DDRM.qr(SIZE, SIZE), QR.R064.make(SIZE, SIZE));
    }

    @Override
    Object run() {
        return Linalg.qr(matrix);
    }

    @Override
    int runLapack() {
        return LAPACKE_dgeqrf_work(LAPACK_COL_MAJOR, SIZE, SIZE, copy, SIZE, vector, work, workSize);
    }
}
