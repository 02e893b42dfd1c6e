package dev.vecbridge.stats;

import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.linalg.VecNf;
import java.util.random.RandomGenerator;

/** A probability distribution of one number. It is immutable and thread-safe. A NaN argument gives NaN. */
public interface Distribution extends Sampleable<Double> {
    /** Returns the probability density at a point, or for a distribution of whole numbers, the probability of it. */
    double density(double x);

    /** Returns the logarithm of the density. For the named distributions it stays finite where that underflows. */
    default double logDensity(double x) {
        return Math.log(density(x));
    }

    /** Returns the probability of a value up to and including {@code x}. */
    double cdf(double x);

    /**
     * Returns the least value whose {@link #cdf} reaches a probability, and for 0 and 1 the ends of the support.
     *
     * @throws IllegalArgumentException unless the probability is from 0 to 1
     */
    double quantile(double probability);

    /** Returns the expected value. */
    double mean();

    /** Returns the expected square of the distance from the mean. */
    double variance();

    /** Returns the square root of the variance. */
    default double standardDeviation() {
        return Math.sqrt(variance());
    }

    /** Draws every entry of a vector, and returns it. */
    default <N> VecNd<N> fill(RandomGenerator random, VecNd<N> dest) {
        for (long i = 0; i < dest.size(); i++) {
            dest.set(i, sample(random));
        }
        return dest;
    }

    /** Draws every entry of a vector, rounded to a {@code float}, and returns it. */
    default <N> VecNf<N> fill(RandomGenerator random, VecNf<N> dest) {
        for (long i = 0; i < dest.size(); i++) {
            dest.set(i, sample(random).floatValue());
        }
        return dest;
    }
}
