package dev.vecbridge.stats;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The distribution of the number of successes in independent trials. */
public final class Binomial extends Discrete {
    private Binomial(int trials, double probability) {
        super(BinomialDistribution.of(trials, probability), trials, probability);
    }

    /** Returns the one for a number of trials, each of which succeeds with a probability. */
    public static Binomial of(int trials, double probability) {
        Checks.that(trials >= 0, "the number of trials", "at least 0", trials);
        return new Binomial(trials, Checks.probability(probability));
    }

    /** Returns the number of trials. */
    public int trials() {
        return (int) parameter(0);
    }

    /** Returns the probability that one trial succeeds. */
    public double probability() {
        return parameter(1);
    }
}
