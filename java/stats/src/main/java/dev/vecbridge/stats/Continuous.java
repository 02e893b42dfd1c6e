package dev.vecbridge.stats;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** A continuous distribution of Commons Statistics, stretched and then moved. */
abstract class Continuous extends Parametric {
    private final ContinuousDistribution standard;
    private final double offset;
    private final double scale;

    Continuous(ContinuousDistribution standard, double offset, double scale, double... parameters) {
        super(parameters);
        this.standard = standard;
        this.offset = offset;
        this.scale = scale;
    }

    /** Keeps rounding from carrying a value out of a bounded support. */
    double confine(double x) {
        return x;
    }

    @Override
    public double density(double x) {
        return Double.isNaN(x) ? x : standard.density((x - offset) / scale) / scale;
    }

    @Override
    public double logDensity(double x) {
        return Double.isNaN(x) ? x : standard.logDensity((x - offset) / scale) - Math.log(scale);
    }

    @Override
    public double cdf(double x) {
        return Double.isNaN(x) ? x : standard.cumulativeProbability((x - offset) / scale);
    }

    @Override
    public double quantile(double probability) {
        return confine(offset + scale * standard.inverseCumulativeProbability(Checks.probability(probability)));
    }

    @Override
    public double mean() {
        return offset + scale * standard.getMean();
    }

    @Override
    public double variance() {
        return scale * (scale * standard.getVariance());
    }

    @Override
    public double standardDeviation() {
        return scale * Math.sqrt(standard.getVariance());
    }

    @Override
    final DoubleSupplier sampler(RandomGenerator random) {
        ContinuousDistribution.Sampler sampler = standard.createSampler(random::nextLong);
        return () -> confine(offset + scale * sampler.sample());
    }
}
