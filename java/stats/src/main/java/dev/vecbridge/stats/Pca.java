package dev.vecbridge.stats;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Linalg;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.Min;
import dev.vecbridge.linalg.Svdd;
import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Principal component analysis, by the singular value decomposition of the centred samples. It is immutable, and what
 * it holds is read-only. Features keep their units: to weigh them equally, use {@link DataSet#standardized()}.
 *
 * @param <F> the name of the number of features
 * @param <K> the name of the number of components
 */
public final class Pca<F, K> {
    /** Of the largest singular value. */
    private static final double NO_VARIANCE = 1e-9;

    private record Centered<S, F>(VecNd<F> mean, Svdd<S, F> svd) {
        static <S, F> Centered<S, F> of(MatNd<S, F> samples) {
            VecNd<F> mean = VecNd.generate(
                    samples.columnDim(), j -> Summary.of(samples.column(j)).mean());
            return new Centered<>(mean, Linalg.svd(shifted(samples.copy(), mean, -1)));
        }
    }

    private final VecNd<F> mean;
    private final MatNd<F, K> components;
    private final VecNd<K> variance;
    private final VecNd<K> ratio;

    private <S> Pca(MatNd<S, F> samples, Dim<K> count) {
        // An axis without variance is made of rounding errors, which repeat only if the rows come in the same order.
        boolean sorted = count.size() == samples.rows();
        Centered<S, F> centered = Centered.of(sorted ? inOrder(samples) : samples);
        VecNd<?> found = centered.svd().singularValues();
        if (!sorted && found.get(count.size() - 1) < NO_VARIANCE * found.get(0)) {
            centered = Centered.of(inOrder(samples));
        }
        mean = centered.mean().asReadOnly();
        Svdd<S, F> svd = centered.svd();
        MatNd<F, Min<S, F>> axes = svd.v().copy();
        PrincipalAxes.settle(axes, svd.singularValues(), samples.rows(), count.size());
        components = axes.subMatrix(0, 0, samples.columnDim(), count).copy().asReadOnly();
        double total = svd.singularValues().length();
        double freedom = (double) (samples.rows() - 1);
        VecNd<K> values = svd.singularValues().take(count);
        variance = values.map(value -> value * (value / freedom)).asReadOnly();
        ratio = values.map(value -> total == 0 ? 0 : Math.pow(value / total, 2)).asReadOnly();
    }

    /**
     * Finds the first components of a matrix with a row for each sample.
     *
     * @throws IllegalArgumentException if a number isn't finite, there are fewer than two samples, or the count is 0 or
     *     more than there are samples or features
     */
    public static <F, K> Pca<F, K> fit(MatNd<?, F> samples, Dim<K> count) {
        Checks.that(samples.rows() >= 2, "the number of samples", "at least 2", (double) samples.rows());
        Checks.within("the number of components", (double) count.size(), 1, (double)
                Math.min(samples.rows(), samples.columns()));
        Checks.finite("the feature", samples);
        return new Pca<>(samples, count);
    }

    /** As {@link #fit(MatNd, Dim)}, for all components. */
    public static <S, F> Pca<F, Min<S, F>> fit(MatNd<S, F> samples) {
        return fit(samples, samples.rowDim().min(samples.columnDim()));
    }

    /** As {@link #fit(MatNd, Dim)}, for a data set. */
    public static <F, K> Pca<F, K> fit(DataSet<?, F> data, Dim<K> count) {
        return fit(data.features(), count);
    }

    /** Returns the mean of the samples. */
    public VecNd<F> mean() {
        return mean;
    }

    /**
     * Returns the axes as orthonormal columns, by falling variance. The entry of each that is largest is positive, or
     * the first such, if several are equal to 8 digits. Axes of equal variance lie as near to features as they can. So
     * the order of the samples doesn't matter.
     */
    public MatNd<F, K> components() {
        return components;
    }

    /** Returns the sample variance along each axis. */
    public VecNd<K> explainedVariance() {
        return variance;
    }

    /** Returns each axis's share of the variance of all features, or zeros if the samples are all the same. */
    public VecNd<K> explainedVarianceRatio() {
        return ratio;
    }

    /** Returns a sample's coordinates along the axes, from the mean. */
    public VecNd<K> project(VecNd<F> sample) {
        return components.transposeMul(sample.sub(mean));
    }

    /** Projects each row. */
    public <M> MatNd<M, K> project(MatNd<M, F> samples) {
        Checks.size("features", samples.columns(), mean.size());
        return shifted(samples.copy(), mean, -1).mul(components);
    }

    /** Returns the sample at these coordinates. It lacks what lay along the axes that were left out. */
    public VecNd<F> reconstruct(VecNd<K> coordinates) {
        return components.mul(coordinates).addInPlace(mean);
    }

    /** Reconstructs each row. */
    public <M> MatNd<M, F> reconstruct(MatNd<M, K> coordinates) {
        return shifted(coordinates.mulTranspose(components), mean, 1);
    }

    private static <S, F> MatNd<S, F> inOrder(MatNd<S, F> samples) {
        double[][] rows = LongStream.range(0, samples.rows())
                .mapToObj(i -> samples.row(i).toArray())
                .sorted(Arrays::compare)
                .toArray(double[][]::new);
        return MatNd.generate(samples.rowDim(), samples.columnDim(), (i, j) -> rows[(int) i][(int) j]);
    }

    private static <M, F> MatNd<M, F> shifted(MatNd<M, F> rows, VecNd<F> mean, int sign) {
        for (long j = 0; j < rows.columns(); j++) {
            rows.column(j).addInPlace(sign * mean.get(j));
        }
        return rows;
    }
}
