package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/** The distribution with the same density everywhere in a range. {@link Interval} can leave out an end. */
public final class Uniform extends Continuous {
    private Uniform(double min, double max) {
        super(UniformContinuousDistribution.of(min, max), 0, 1, min, max);
    }

    /** Returns the one from a minimum to a greater maximum. */
    public static Uniform of(double min, double max) {
        Checks.range(min, max);
        return new Uniform(min, max);
    }

    /** Returns the least value. */
    public double min() {
        return parameter(0);
    }

    /** Returns the greatest value. */
    public double max() {
        return parameter(1);
    }

    @Override
    public double standardDeviation() {
        return (max() - min()) / Math.sqrt(12);
    }
}
