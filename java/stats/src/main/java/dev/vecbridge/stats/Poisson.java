package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The distribution of the number of independent events in a span. */
public final class Poisson extends Discrete {
    /** Keeps every count that has any probability within an {@code int}. */
    private static final double LARGEST_MEAN = 1e9;

    private Poisson(double mean) {
        super(PoissonDistribution.of(mean), mean);
    }

    /** Returns the one with a positive mean of up to 10⁹. */
    public static Poisson of(double mean) {
        return new Poisson(Checks.within("the mean", Checks.positive("the mean", mean), 0, LARGEST_MEAN));
    }

    @Override
    public double quantile(double probability) {
        return probability == 1 ? Double.POSITIVE_INFINITY : super.quantile(probability);
    }
}
