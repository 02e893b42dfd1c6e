package dev.vecbridge.benchmarks.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.vecbridge.linalg.Linalg;
import org.bytedeco.javacpp.DoublePointer;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.SingularValue;

/** The singular values with both sets of vectors. OpenBLAS divides and conquers. */
public class SvdDecomposition extends Decomposition {
    private final DoublePointer u = aligned(SIZE * SIZE);
    private final DoublePointer v = aligned(SIZE * SIZE);

    public SvdDecomposition() {
        super(false, DecompositionFactory_DDRM.svd(SIZE, SIZE, true, true, true), SingularValue.R064.make(SIZE, SIZE));
    }

    @Override
    Object run() {
        return Linalg.svd(matrix);
    }

    @Override
    int runLapack() {
        return LAPACKE_dgesdd_work(
                LAPACK_COL_MAJOR,
                (byte) 'S',
                SIZE,
                SIZE,
                copy,
                SIZE,
                vector,
                u,
                SIZE,
                v,
                SIZE,
                work,
                workSize,
                integers);
    }
}
