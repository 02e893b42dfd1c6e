package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal distribution. */
public final class Gaussian extends Continuous {
    private static final NormalDistribution UNIT = NormalDistribution.of(0, 1);

    /** The one with mean 0 and standard deviation 1. */
    public static final Gaussian STANDARD = of(0, 1);

    private Gaussian(double mean, double standardDeviation) {
        super(UNIT, mean, standardDeviation, mean, standardDeviation);
    }

    /** Returns the one with a finite mean and a positive standard deviation. */
    public static Gaussian of(double mean, double standardDeviation) {
        return new Gaussian(
                Checks.finite("the mean", mean), Checks.positive("the standard deviation", standardDeviation));
    }
}
