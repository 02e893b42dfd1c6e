package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** The beta distribution, from 0 to 1. */
public final class Beta extends Continuous {
    private Beta(double alpha, double beta) {
        super(BetaDistribution.of(alpha, beta), 0, 1, alpha, beta);
    }

    /** Returns the one with two positive shapes. Its mean is {@code alpha / (alpha + beta)}. */
    public static Beta of(double alpha, double beta) {
        return new Beta(Checks.positive("alpha", alpha), Checks.positive("beta", beta));
    }

    /** Returns the shape that pulls toward 1. */
    public double alpha() {
        return parameter(0);
    }

    /** Returns the shape that pulls toward 0. */
    public double beta() {
        return parameter(1);
    }
}
