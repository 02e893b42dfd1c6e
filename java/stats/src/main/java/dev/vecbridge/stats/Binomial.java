package dev.vecbridge.stats;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/** The distribution of the number of successes in independent trials. */
public final class Binomial extends Discrete {
    /**
     * Up to here the CDF is summed in twice the precision, so that a value that is a double comes out as that. Beyond,
     * even 2 to the power of minus the trials is too small to be one.
     */
    private static final int MOST_SUMMED = 1100;

    private final BinomialSampler sampler;
    private volatile double @Nullable [] summed;

    private Binomial(int trials, double probability) {
        super(BinomialDistribution.of(trials, probability), trials, probability);
        sampler = new BinomialSampler(trials, probability);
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

    @Override
    DoubleSupplier sampler(RandomGenerator random) {
        return () -> sampler.draw(random);
    }

    @Override
    double upTo(int k) {
        if (k < 0 || k >= trials()) {
            return k < 0 ? 0 : 1;
        } else if (trials() > MOST_SUMMED) {
            return probability() == 0.5 && 2L * k + 1 == trials() ? 0.5 : super.upTo(k);
        }
        double[] cdf = summed;
        if (cdf == null) {
            cdf = sum(trials(), probability());
            summed = cdf;
        }
        return cdf[k];
    }

    private static double[] sum(int n, double p) {
        DD q = DD.ofDifference(1, p);
        int mode = (int) Math.min((n + 1) * p, n);
        DD[] masses = new DD[n + 1];
        // In proportion to the probabilities, and so large that none that counts underflows.
        masses[mode] = DD.of(0x1p400);
        for (int k = mode; k < n; k++) {
            masses[k + 1] = masses[k].multiply(n - k).multiply(p).divide(q.multiply(k + 1));
        }
        for (int k = mode; k > 0; k--) {
            masses[k - 1] = masses[k].multiply(q.multiply(k)).divide(DD.ofProduct(n - k + 1, p));
        }
        DD[] tails = new DD[n + 1];
        tails[n] = DD.ZERO;
        for (int k = n; k > 0; k--) {
            tails[k - 1] = tails[k].add(masses[k]);
        }
        DD total = tails[0].add(masses[0]);
        double[] cdf = new double[n];
        DD head = DD.ZERO;
        for (int k = 0; k < n; k++) {
            head = head.add(masses[k]);
            double tail = share(tails[k], total);
            cdf[k] = tail < FAR_TAIL ? complement(tail) : share(head, total);
        }
        return cdf;
    }

    /** Divides where the low half of the quotient can't underflow. */
    private static double share(DD part, DD total) {
        return part.scalb(200).divide(total).hi() * 0x1p-200;
    }
}
