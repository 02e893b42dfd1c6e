package dev.vecbridge.benchmarks.linalg;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import java.lang.foreign.Arena;
import java.util.SplittableRandom;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.interfaces.decomposition.DecompositionInterface;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One decomposition of a matrix of 512 by 512 in double precision, which leaves the matrix as it was. The peers use
 * their working memory again each time, where vecbridge allocates it.
 */
@State(Scope.Thread)
public abstract class Decomposition {
    static final int SIZE = 512;

    final MatNd<Dyn, Dyn> matrix;

    /** For LAPACK: the copy that it overwrites, and more working memory than any of its routines asks for. */
    final DoublePointer copy;

    final DoublePointer vector;
    final DoublePointer work;
    final int workSize = 5 * SIZE * SIZE;
    final IntPointer integers;

    private final DoublePointer original;
    private final DMatrixRMaj ejmlMatrix;
    private final DMatrixRMaj ejmlCopy = new DMatrixRMaj(SIZE, SIZE);
    private final R064Store store;

    private final DecompositionInterface<DMatrixRMaj> ejml;
    private final MatrixDecomposition<Double> ojalgo;

    static {
        OjAlgoUtils.limitThreadsTo(1);
    }

    Decomposition(
            boolean positiveDefinite, DecompositionInterface<DMatrixRMaj> ejml, MatrixDecomposition<Double> ojalgo) {
        this.ejml = ejml;
        this.ojalgo = ojalgo;
        OpenBlas.load();
        Dim<Dyn> n = Dim.of(SIZE);
        MatNd<Dyn, Dyn> random = MatNd.zeros(n, n).fillUniform(new SplittableRandom(1), -1, 1);
        matrix = positiveDefinite ? random.transposeMul(random).add(MatNd.identity(n)) : random;
        original = new DoublePointer(matrix.toArray());
        copy = aligned(SIZE * SIZE);
        vector = aligned(SIZE);
        work = aligned(workSize);
        integers = new IntPointer(8L * SIZE);
        ejmlMatrix = new DMatrixRMaj(matrix.toRows());
        store = R064Store.FACTORY.copy(RawStore.wrap(matrix.toRows()));
    }

    static DoublePointer aligned(int entries) {
        return new DoublePointer(Arena.global()
                .allocate((long) entries * Double.BYTES, 64)
                .asByteBuffer()
                .asDoubleBuffer());
    }

    /** Decomposes {@link #matrix} with vecbridge. */
    abstract Object run();

    /** Decomposes {@link #copy}, and returns LAPACK's status. */
    abstract int runLapack();

    @Benchmark
    public Object vecbridge() {
        return run();
    }

    @Benchmark
    public void openblas() {
        DoublePointer.memcpy(copy, original, (long) SIZE * SIZE * Double.BYTES);
        check(runLapack() == 0);
    }

    @Benchmark
    public void ejml() {
        if (ejml.inputModified()) {
            ejmlCopy.setTo(ejmlMatrix);
        }
        check(ejml.decompose(ejml.inputModified() ? ejmlCopy : ejmlMatrix));
    }

    @Benchmark
    public void ojalgo() {
        check(ojalgo.decompose(store));
    }

    private static void check(boolean succeeded) {
        if (!succeeded) {
            throw new IllegalStateException("the decomposition failed");
        }
    }
}
