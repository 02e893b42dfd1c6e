package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;

/** The distribution in which each whole number of a range is as likely as the next. */
public final class DiscreteUniform extends Discrete {
    private DiscreteUniform(int min, int max) {
        super(UniformDiscreteDistribution.of(min, max), min, max);
    }

    /** Returns the one from a minimum up to and including a maximum. */
    public static DiscreteUniform of(int min, int max) {
        Checks.that(max >= min, "the maximum", "at least " + min, max);
        return new DiscreteUniform(min, max);
    }

    /** Returns the least value. */
    public int min() {
        return (int) parameter(0);
    }

    /** Returns the greatest value. */
    public int max() {
        return (int) parameter(1);
    }

    /** One rounding, so that three tenths reach 0.3. */
    @Override
    double upTo(int k) {
        return Math.clamp((k + 1.0 - min()) / (max() + 1.0 - min()), 0, 1);
    }
}
