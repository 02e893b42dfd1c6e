package dev.vecbridge.stats;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A distribution of whole numbers from Commons Statistics. */
abstract class Discrete extends Parametric {
    private final DiscreteDistribution law;

    Discrete(DiscreteDistribution law, double... parameters) {
        super(parameters);
        this.law = law;
    }

    @Override
    public double density(double x) {
        return Double.isNaN(x) ? x : x == (int) x ? law.probability((int) x) : 0;
    }

    @Override
    public double logDensity(double x) {
        return Double.isNaN(x) ? x : x == (int) x ? law.logProbability((int) x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return Double.isNaN(x) ? x : x < Integer.MIN_VALUE ? 0 : law.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double quantile(double probability) {
        return law.inverseCumulativeProbability(Checks.probability(probability));
    }

    @Override
    public double mean() {
        return law.getMean();
    }

    @Override
    public double variance() {
        return law.getVariance();
    }

    @Override
    final DoubleSupplier sampler(RandomGenerator random) {
        return law.createSampler(random::nextLong)::sample;
    }
}
