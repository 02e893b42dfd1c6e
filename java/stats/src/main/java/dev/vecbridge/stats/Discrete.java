package dev.vecbridge.stats;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A distribution of whole numbers from Commons Statistics. */
abstract class Discrete extends Parametric {
    /** An upper tail below this is so small that rounding the CDF would move a quantile. */
    static final double FAR_TAIL = 1e-9;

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
        return Double.isNaN(x) ? x : x < Integer.MIN_VALUE ? 0 : upTo((int) Math.floor(x));
    }

    @Override
    public double quantile(double probability) {
        if (Checks.probability(probability) == 0 || probability == 1) {
            return probability == 0 ? law.getSupportLowerBound() : law.getSupportUpperBound();
        }
        // Searching this very CDF keeps the two in agreement. By Cantelli's inequality, the answer is in this range.
        double below = standardDeviation() * Math.sqrt((1 - probability) / probability);
        double above = standardDeviation() * Math.sqrt(probability / (1 - probability));
        long low = Math.max(law.getSupportLowerBound(), (long) (mean() - (Double.isNaN(below) ? 0 : below) - 1));
        long high = Math.min(law.getSupportUpperBound(), (long) (mean() + above + 2));
        while (low < high) {
            long middle = (low + high) >> 1;
            if (upTo((int) middle) >= probability) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return (double) low;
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
    DoubleSupplier sampler(RandomGenerator random) {
        return law.createSampler(random::nextLong)::sample;
    }

    /** Returns the CDF at a whole number, by way of the smaller tail. */
    double upTo(int k) {
        return k + 1.0 > mean() ? complement(law.survivalProbability(k)) : law.cumulativeProbability(k);
    }

    /**
     * Returns 1 less an upper tail. Far out it rounds down, so that it reaches a probability only if the exact value
     * does, until the tail is too small for any probability but 1.
     */
    static double complement(double tail) {
        double nearest = 1 - tail;
        return tail < FAR_TAIL && nearest < 1 && 1 - nearest < tail ? Math.nextDown(nearest) : nearest;
    }
}
