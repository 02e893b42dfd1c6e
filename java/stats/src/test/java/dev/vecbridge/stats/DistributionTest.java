package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.NotPositiveDefiniteException;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.linalg.VecNf;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
    private static final double[] LEVELS = {0.002, 0.02, 0.1, 0.2, 0.3, 0.41, 0.52, 0.6, 0.7, 0.8, 0.9, 0.98, 0.998};

    static Stream<Distribution> all() {
        VecNd<Dyn> values = VecNd.of(1, 2, 2.5, 7);
        return Stream.of(
                Gaussian.of(3, 2),
                LogNormal.of(0.5, 0.4),
                Beta.of(0.5, 3),
                Beta.of(4, 2),
                Pert.of(1, 2, 7),
                Pert.of(0.1, 0.3, 0.3),
                Uniform.of(-2, 5),
                Poisson.of(3.5),
                Poisson.of(1e6),
                Binomial.of(20, 0.3),
                Binomial.of(100_000, 0.9),
                DiscreteUniform.of(-3, 6),
                DiscreteUniform.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
                SmoothingKernel.GAUSSIAN,
                SmoothingKernel.EPANECHNIKOV,
                SmoothingKernel.UNIFORM,
                KernelDensity.of(values, SmoothingKernel.GAUSSIAN),
                KernelDensity.of(values, SmoothingKernel.EPANECHNIKOV, 0.8));
    }

    @ParameterizedTest
    @MethodSource("all")
    void drawsFollowTheCdfAndTheMoments(Distribution d) {
        double[] ends = Arrays.stream(LEVELS)
                .map(d::quantile)
                .distinct()
                .filter(end -> d.cdf(end) < 1)
                .toArray();
        VecNd<Dyn> filled = d.fill(new SplittableRandom(2), VecNd.zeros(Dim.of(20_000)));
        assertFollows(d::cdf, ends, Arrays.stream(filled.toArray()));
        assertFollows(d::cdf, ends, draws(d, 5000));
        assertEquals(d.mean(), filled.mean(), 4 * d.standardDeviation() / Math.sqrt(20_000));
        assertNear(d.variance(), Summary.of(filled).variance(), 0.06);
        assertTrue(filled.min() >= d.quantile(0) && filled.max() <= d.quantile(1));
        assertEquals(
                d.sample(new SplittableRandom(3)).floatValue(),
                d.fill(new SplittableRandom(3), VecNf.zeros(Dim.D1)).get(0));
    }

    @ParameterizedTest
    @MethodSource("all")
    void takesAnyArgument(Distribution d) {
        assertEquals(Double.NaN, d.density(Double.NaN));
        assertEquals(Double.NaN, d.logDensity(Double.NaN));
        assertEquals(Double.NaN, d.cdf(Double.NaN));
        for (double far : new double[] {1e300, Double.POSITIVE_INFINITY}) {
            assertEquals(0, d.cdf(-far));
            assertEquals(1, d.cdf(far));
            assertEquals(0, d.density(far) + d.density(-far));
        }
        assertInvalid("the probability must be from 0 to 1, not NaN", () -> d.quantile(Double.NaN));
    }

    @Test
    void agreesWithCommonsMath() {
        Map<Distribution, RealDistribution> continuous = Map.of(
                Gaussian.of(3, 2), new NormalDistribution(3, 2),
                LogNormal.of(0.5, 0.4), new LogNormalDistribution(0.5, 0.4),
                Beta.of(4, 2), new BetaDistribution(4, 2),
                Pert.of(0, 0.25, 1), new BetaDistribution(2, 4),
                Uniform.of(-2, 5), new UniformRealDistribution(-2, 5));
        continuous.forEach((ours, theirs) -> Arrays.stream(LEVELS).forEach(p -> {
            double x = ours.quantile(p);
            assertNear(theirs.cumulativeProbability(x), p, 1e-8);
            assertNear(theirs.cumulativeProbability(x), ours.cdf(x), 1e-12);
            assertNear(theirs.density(x), ours.density(x), 1e-12);
            assertNear(theirs.density(x), Math.exp(ours.logDensity(x)), 1e-12);
            assertNear(theirs.getNumericalVariance(), ours.variance(), 1e-14);
        }));
        Map<Distribution, IntegerDistribution> discrete = Map.of(
                Poisson.of(3.5), new PoissonDistribution(3.5),
                Binomial.of(20, 0.3), new BinomialDistribution(20, 0.3),
                DiscreteUniform.of(-3, 5), new UniformIntegerDistribution(-3, 5));
        discrete.forEach((ours, theirs) -> Arrays.stream(LEVELS).forEach(p -> {
            int k = theirs.inverseCumulativeProbability(p);
            assertEquals(k, ours.quantile(p));
            assertNear(theirs.probability(k), ours.density(k), 1e-12);
            assertNear(theirs.cumulativeProbability(k), ours.cdf(k + 0.5), 1e-12);
            assertEquals(0, ours.density(k + 0.5));
        }));
        assertNear(16 / 6.0, Pert.of(1, 2, 7).mean(), 1e-15);
        assertNear(-5000 - Math.log(2 * Math.PI) / 2, Gaussian.STANDARD.logDensity(100), 1e-15);
    }

    @Test
    void aMultivariateGaussianHasItsDensityAndCovariance() {
        double[][] rows = {{4, 1.2}, {1.2, 1}};
        var d = MultivariateGaussian.of(VecNd.of(1, -2), MatNd.ofRows(rows));
        assertNear(
                new MultivariateNormalDistribution(new double[] {1, -2}, rows).density(new double[] {2, 0}),
                d.density(VecNd.of(2, 0)),
                1e-13);
        MatNd<Dyn, Dyn> draws = d.fill(new SplittableRandom(1), MatNd.zeros(Dim.of(20_000), Dim.of(2)));
        // The difference of the entries has variance 4 + 1 - 2.4.
        assertFollows(
                Gaussian.of(3, Math.sqrt(2.6))::cdf,
                new double[] {0, 1, 2, 3, 4, 5, 6},
                Arrays.stream(draws.column(0).sub(draws.column(1)).toArray()));
        assertTrue(VectorSummary.of(draws)
                        .distribution()
                        .covariance()
                        .sub(d.covariance())
                        .normFrobenius()
                < 0.15);
        assertEquals(Gaussian.of(1, 2), d.marginal(0));
        assertEquals(Double.NaN, d.density(VecNd.of(Double.NaN, 0)));
        assertThrows(
                NotPositiveDefiniteException.class,
                () -> MultivariateGaussian.of(d.mean(), d.covariance().negate()));
    }

    @Test
    void invalidParametersAreNamed() {
        assertInvalid("the mean must be finite, not NaN", () -> Gaussian.of(Double.NaN, 1));
        assertInvalid("the standard deviation must be positive and finite, not 0", () -> Gaussian.of(0, 0));
        assertInvalid("sigma", () -> LogNormal.of(0, -1));
        assertInvalid("alpha", () -> Beta.of(Double.POSITIVE_INFINITY, 1));
        assertInvalid("the mode must be from 0 to 1, not 2", () -> Pert.of(0, 2, 1));
        assertInvalid("less than the maximum", () -> Uniform.of(1, 1));
        assertInvalid("the maximum", () -> DiscreteUniform.of(2, 1));
        assertInvalid("the mean", () -> Poisson.of(1e10));
        assertInvalid("the probability", () -> Binomial.of(3, 1.5));
        assertInvalid("holds no number", () -> Interval.open(1, Math.nextUp(1.0)));
        assertInvalid("at least 0", () -> SpecialFunctions.factorial(-1));
    }

    @Test
    void intervalsNeverGiveAnEndThatIsLeftOut() {
        assertTrue(
                draws(Interval.open(Math.nextDown(1.0), Math.nextUp(1.0)), 100).allMatch(x -> x == 1));
        assertEquals(
                2, draws(Interval.closed(1, Math.nextUp(1.0)), 100).distinct().count());
        assertFollows(
                x -> (x / Double.MAX_VALUE + 1) / 2,
                new double[] {-1e308, 0, 1e308},
                draws(Interval.closed(-Double.MAX_VALUE, Double.MAX_VALUE), 5000));
        assertFollows(x -> (x - 2) / 3, new double[] {2.1, 3, 4, 4.9}, draws(Interval.openClosed(2, 5), 5000));
        assertEquals(
                List.of(false, true),
                Stream.of(2.0, 5.0).map(Interval.openClosed(2, 5)::contains).toList());
        assertEquals("[-100, 2.5)", Interval.closedOpen(-100, 2.5).toString());
    }

    @Test
    void bigNumbersAreUniformUpToBothEnds() {
        BigInteger far = BigInteger.TEN.pow(40);
        assertFollows(
                x -> (x + 1) / 5,
                new double[] {0, 1, 2, 3},
                draws(BigUniform.integers(far, far.add(BigInteger.valueOf(4))).map(n -> n.subtract(far)), 5000));
        assertFollows(
                x -> (x + 1e40) / 2e40,
                new double[] {-9e39, 0, 5e39, 9e39},
                draws(BigUniform.integers(far.negate(), far), 5000));
        assertEquals(far, BigUniform.integers(far, far).sample(new SplittableRandom(1)));
        assertArrayEquals(
                new double[] {-0.1, 0, 0.1, 0.2},
                draws(BigUniform.decimals(new BigDecimal("-0.15"), new BigDecimal("0.2"), 1), 100)
                        .distinct()
                        .sorted()
                        .toArray());
        assertInvalid("no number", () -> BigUniform.decimals(new BigDecimal("0.11"), new BigDecimal("0.12"), 1));
    }

    @Test
    void specialFunctionsHaveTheirKnownValues() {
        assertNear(Math.sqrt(Math.PI), SpecialFunctions.gamma(0.5), 1e-15);
        assertNear(Math.log(24), SpecialFunctions.logGamma(5), 1e-15);
        assertNear(1 / 12.0, SpecialFunctions.beta(2, 3), 1e-15);
        assertNear(Math.log(Math.PI), SpecialFunctions.logBeta(0.5, 0.5), 1e-15);
        assertEquals(2432902008176640000.0, SpecialFunctions.factorial(20));
        assertEquals(Double.POSITIVE_INFINITY, SpecialFunctions.factorial(171));
        assertNear(Math.log(720), SpecialFunctions.logFactorial(6), 1e-15);
        assertEquals(2_598_960, SpecialFunctions.binomialCoefficient(52, 5));
    }
}
