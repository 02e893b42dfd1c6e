package dev.vecbridge.linalg;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.factor.GeneralEigen;
import dev.vecbridge.math.Complexf;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The eigenvalues and right eigenvectors of a square matrix, from {@link Linalg#eigen(MatNf)}. It is immutable: its
 * parts are read-only views.
 *
 * <p>Each vector has length 1, and its largest entry is real and positive. The vectors of a conjugate pair of values
 * are conjugate. A symmetric matrix has real values and orthogonal vectors. A defective matrix has too few independent
 * vectors, and so gets some that are parallel but for rounding.
 *
 * @param <N> the name of the matrix's size
 */
public final class Eigenf<N> {
    private final List<Complexf> values;
    private final MatNf<N, N> re;
    private final MatNf<N, N> im;

    Eigenf(FloatBlock a, Dim<N> size) {
        GeneralEigen eigen = GeneralEigen.of(a.height(), a::get);
        values = eigen.values().stream()
                .map(value -> new Complexf((float) value.re(), (float) value.im()))
                .toList();
        re = MatNf.generate(size, size, eigen.re()::get).asReadOnly();
        im = MatNf.generate(size, size, eigen.im()::get).asReadOnly();
    }

    /**
     * Returns the eigenvalues by ascending real part. A real one has an imaginary part of exactly zero. A conjugate
     * pair stands side by side, the positive imaginary part first.
     */
    public List<Complexf> values() {
        return values;
    }

    /**
     * Returns the eigenvector of one value.
     *
     * @throws IndexOutOfBoundsException if there is no such value
     */
    public List<Complexf> vector(long index) {
        VecNf<N> real = re.column(index);
        VecNf<N> imaginary = im.column(index);
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Complexf(real.get(i), imaginary.get(i)))
                .toList();
    }

    /** Returns the real parts of the eigenvectors: column j belongs to value j. */
    public MatNf<N, N> vectorsRe() {
        return re;
    }

    /** Returns the imaginary parts of the eigenvectors. */
    public MatNf<N, N> vectorsIm() {
        return im;
    }
}
