package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** The PERT distribution: a beta distribution over a range, whose mean is {@code (min + 4 mode + max) / 6}. */
public final class Pert extends Continuous {
    private Pert(double min, double mode, double max, double share) {
        super(BetaDistribution.of(1 + 4 * share, 5 - 4 * share), min, max - min, min, mode, max);
    }

    /** Returns the one with a least, a likeliest and a greatest value. The mode may be at either end. */
    public static Pert of(double min, double mode, double max) {
        Checks.range(min, max);
        return new Pert(min, Checks.within("the mode", mode, min, max), max, (mode - min) / (max - min));
    }

    /** Returns the least value. */
    public double min() {
        return parameter(0);
    }

    /** Returns the likeliest value. */
    public double mode() {
        return parameter(1);
    }

    /** Returns the greatest value. */
    public double max() {
        return parameter(2);
    }

    @Override
    double confine(double x) {
        return Math.min(x, max());
    }
}
