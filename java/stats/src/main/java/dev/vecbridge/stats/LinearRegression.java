package dev.vecbridge.stats;

import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.math.SingularMatrixException;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An ordinary least-squares fit of {@code y = X b}. It is immutable, and its vectors are read-only.
 *
 * <p>X is the design matrix as given: for an intercept it needs a column of ones, as from
 * {@link DataSet#withIntercept()}. Fitting throws {@link IllegalArgumentException} if the sizes differ, a number isn't
 * finite, or there are fewer samples than features. What describes the errors needs more samples than the
 * {@link #rank()}, and throws {@link IllegalStateException} otherwise.
 *
 * @param <S> the name of the number of samples
 * @param <F> the name of the number of features
 */
public final class LinearRegression<S, F> {
    private final VecNd<F> coefficients;
    private final VecNd<F> standardErrors;
    private final VecNd<S> residuals;
    private final long rank;
    private final double deviation;
    private final boolean centered;
    private final double unexplained;

    private LinearRegression(LabeledDataSet<S, F> data, Function<LeastSquares, LeastSquares.Solution> method) {
        MatNd<S, F> x = data.features();
        if (x.columns() == 0 || x.rows() < x.columns()) {
            throw new IllegalArgumentException(
                    "a regression needs a feature, and at least as many samples as features, but has " + x.rows()
                            + " samples of " + x.columns());
        }
        LeastSquares problem = new LeastSquares(x, data.labels());
        LeastSquares.Solution solution = method.apply(problem);
        VecNd<Dyn> scaledResiduals = problem.residuals(solution);
        double length = scaledResiduals.length();
        rank = solution.root().columns();
        double scaledDeviation = length / Math.sqrt((double) (x.rows() - rank));
        coefficients = VecNd.generate(
                        x.columnDim(),
                        j -> problem.unscaled(j, solution.coefficients().get(j)))
                .asReadOnly();
        standardErrors = VecNd.generate(
                        x.columnDim(),
                        j -> problem.unscaled(
                                j, scaledDeviation * solution.root().row(j).length()))
                .asReadOnly();
        residuals = scaledResiduals
                .map(problem::unscaled, scaledResiduals)
                .as(x.rowDim())
                .asReadOnly();
        deviation = problem.unscaled(scaledDeviation);
        centered = problem.spansConstants(solution.root());
        double total = problem.totalLength(centered);
        unexplained = total == 0 ? Double.NaN : Math.min(Math.pow(length / total, 2), 1);
    }

    /**
     * Fits by QR decomposition.
     *
     * @throws SingularMatrixException if a feature is a linear combination of others
     */
    public static <S, F> LinearRegression<S, F> fit(MatNd<S, F> x, VecNd<S> y) {
        return fit(DataSet.of(x).withLabels(y));
    }

    /** As {@link #fit(MatNd, VecNd)}, for a data set. */
    public static <S, F> LinearRegression<S, F> fit(LabeledDataSet<S, F> data) {
        return new LinearRegression<>(data, problem -> problem.byQr(data.data().featureNames()));
    }

    /** Fits by singular value decomposition. If features depend on each other, it gives the shortest coefficients. */
    public static <S, F> LinearRegression<S, F> fitBySvd(MatNd<S, F> x, VecNd<S> y) {
        return fitBySvd(DataSet.of(x).withLabels(y));
    }

    /** As {@link #fitBySvd(MatNd, VecNd)}, for a data set. */
    public static <S, F> LinearRegression<S, F> fitBySvd(LabeledDataSet<S, F> data) {
        return new LinearRegression<>(data, LeastSquares::bySvd);
    }

    /** Returns the factor of each feature. */
    public VecNd<F> coefficients() {
        return coefficients;
    }

    /** Returns the standard error of each coefficient, for independent errors of equal variance. */
    public VecNd<F> standardErrors() {
        requireFreedom("a standard error");
        return standardErrors;
    }

    /** Returns for each coefficient the two-sided p-value of Student's t test that it is 0. */
    public VecNd<F> pValues() {
        requireFreedom("a p-value");
        TDistribution student = TDistribution.of((double) degreesOfFreedom());
        return coefficients
                .div(standardErrors)
                .map(t -> Double.isNaN(t) ? t : 2 * student.survivalProbability(Math.abs(t)))
                .asReadOnly();
    }

    /** Returns each label less its prediction. */
    public VecNd<S> residuals() {
        return residuals;
    }

    /** Returns the estimate of the errors' standard deviation. */
    public double residualStandardDeviation() {
        requireFreedom("a residual standard deviation");
        return deviation;
    }

    /**
     * Returns the share of the labels' sum of squares that the fit explains, or NaN if that sum is 0. It is taken about
     * their mean if the features can form a constant, and otherwise about 0.
     */
    public double rSquared() {
        return 1 - unexplained;
    }

    /** Returns R² corrected for the number of coefficients. */
    public double adjustedRSquared() {
        requireFreedom("an adjusted R squared");
        return 1 - unexplained * (double) (residuals.size() - (centered ? 1 : 0)) / (double) degreesOfFreedom();
    }

    /** Returns the number of independent features. */
    public long rank() {
        return rank;
    }

    /** Returns the number of samples less the rank. */
    public long degreesOfFreedom() {
        return residuals.size() - rank;
    }

    /** Returns the label that the fit gives one sample. */
    public double predict(VecNd<F> features) {
        return coefficients.dot(features);
    }

    /** Returns the label that the fit gives each row. */
    public <M> VecNd<M> predict(MatNd<M, F> features) {
        return features.mul(coefficients);
    }

    private void requireFreedom(String what) {
        Checks.observed(what, residuals.size(), rank + 1);
    }
}
