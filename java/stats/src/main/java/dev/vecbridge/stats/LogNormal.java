package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** The distribution of a number whose natural logarithm is Gaussian. */
public final class LogNormal extends Continuous {
    private LogNormal(double mu, double sigma) {
        super(LogNormalDistribution.of(mu, sigma), 0, 1, mu, sigma);
    }

    /** Returns the one whose logarithm has a finite mean {@code mu} and a positive standard deviation {@code sigma}. */
    public static LogNormal of(double mu, double sigma) {
        return new LogNormal(Checks.finite("mu", mu), Checks.positive("sigma", sigma));
    }

    /** Returns the mean of the logarithm. */
    public double mu() {
        return parameter(0);
    }

    /** Returns the standard deviation of the logarithm. */
    public double sigma() {
        return parameter(1);
    }
}
