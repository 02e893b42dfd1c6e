package dev.vecbridge.stats;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** A bump about 0 with an area of 1. A bandwidth stretches it. */
public enum SmoothingKernel implements Distribution {
    /** The standard normal distribution: the bandwidth is its standard deviation. */
    GAUSSIAN,
    /** The parabola ¾ (1 − x²) from −1 to 1: the bandwidth is half its width. */
    EPANECHNIKOV,
    /** ½ from −1 to 1: the bandwidth is half its width. */
    UNIFORM;

    private static final Distribution BOX = Uniform.of(-1, 1);

    /** Beta(2, 2), whose density and CDF are short polynomials. */
    private static final Distribution PARABOLA = new Continuous(BetaDistribution.of(2, 2), -1, 2) {
        @Override
        public double density(double x) {
            return Math.max(0.75 * (1 - x) * (1 + x), 0);
        }

        @Override
        public double cdf(double x) {
            double u = Math.clamp(x, -1, 1);
            return (1 + u) * (1 + u) * (2 - u) / 4;
        }
    };

    @Override
    public double density(double x) {
        return shape().density(x);
    }

    @Override
    public double logDensity(double x) {
        return shape().logDensity(x);
    }

    @Override
    public double cdf(double x) {
        return shape().cdf(x);
    }

    @Override
    public double quantile(double probability) {
        return shape().quantile(probability);
    }

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double variance() {
        return shape().variance();
    }

    @Override
    public Double sample(RandomGenerator random) {
        return shape().sample(random);
    }

    /** How far from 0 the density is more than 0 as a double. */
    double reach() {
        return this == GAUSSIAN ? 39 : 1;
    }

    private Distribution shape() {
        return switch (this) {
            case GAUSSIAN -> Gaussian.STANDARD;
            case EPANECHNIKOV -> PARABOLA;
            case UNIFORM -> BOX;
        };
    }
}
