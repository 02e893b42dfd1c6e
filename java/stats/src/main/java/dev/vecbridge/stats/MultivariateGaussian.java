package dev.vecbridge.stats;

import dev.vecbridge.linalg.Choleskyd;
import dev.vecbridge.linalg.Linalg;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.math.SingularMatrixException;
import java.util.random.RandomGenerator;

/**
 * The normal distribution of vectors. It is immutable and thread-safe. Vectors have no order, so the CDF and quantiles
 * are those of a {@link #marginal}.
 *
 * @param <N> the name of the vectors' size
 */
public final class MultivariateGaussian<N> implements Sampleable<VecNd<N>> {
    private final VecNd<N> mean;
    private final MatNd<N, N> covariance;
    private final MatNd<N, N> root;
    private final double logPeak;

    private MultivariateGaussian(VecNd<N> mean, MatNd<N, N> covariance) {
        this.mean = mean.copy().asReadOnly();
        this.covariance = covariance.copy().asReadOnly();
        Choleskyd<N> cholesky = Linalg.cholesky(covariance);
        root = cholesky.lower();
        logPeak = -(cholesky.logAbsDeterminant() + (double) mean.size() * Math.log(2 * Math.PI)) / 2;
    }

    /**
     * Returns the one with a mean and a covariance, which it copies.
     *
     * @throws IllegalArgumentException if the sizes differ, a number isn't finite, or the covariance isn't symmetric
     * @throws dev.vecbridge.linalg.NotPositiveDefiniteException if the covariance isn't positive definite
     */
    public static <N> MultivariateGaussian<N> of(VecNd<N> mean, MatNd<N, N> covariance) {
        Checks.finite("the mean", mean.asColumn());
        Checks.size("rows in the covariance", covariance.rows(), mean.size());
        return new MultivariateGaussian<>(mean, covariance);
    }

    /** Returns the mean, read-only. */
    public VecNd<N> mean() {
        return mean;
    }

    /** Returns the covariance, read-only. */
    public MatNd<N, N> covariance() {
        return covariance;
    }

    /** Returns the distribution of one entry. */
    public Gaussian marginal(long index) {
        return Gaussian.of(mean.get(index), Math.sqrt(covariance.get(index, index)));
    }

    /** Returns the probability density at a point. */
    public double density(VecNd<N> x) {
        return Math.exp(logDensity(x));
    }

    /** Returns the logarithm of the density, which stays finite where that underflows. */
    public double logDensity(VecNd<N> x) {
        VecNd<N> offset = x.sub(mean);
        double farthest = offset.normInfinity();
        try {
            return Double.isFinite(farthest)
                    ? logPeak - Linalg.solveLower(root, offset).lengthSquared() / 2
                    : -farthest;
        } catch (SingularMatrixException e) {
            // The distance is beyond a double's range.
            return Double.NEGATIVE_INFINITY;
        }
    }

    @Override
    public VecNd<N> sample(RandomGenerator random) {
        return fill(random, VecNd.zeros(mean.dim()));
    }

    /** Draws one vector into {@code dest}, and returns that. */
    public VecNd<N> fill(RandomGenerator random, VecNd<N> dest) {
        return root.mul(Gaussian.STANDARD.fill(random, VecNd.zeros(mean.dim()))).add(mean, dest);
    }

    /** Draws a vector into each row of {@code dest}, and returns that. */
    public <S> MatNd<S, N> fill(RandomGenerator random, MatNd<S, N> dest) {
        for (long row = 0; row < dest.rows(); row++) {
            fill(random, dest.row(row));
        }
        return dest;
    }
}
