package dev.vecbridge.stats;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Draws from a binomial distribution in a time that doesn't grow with the trials, by transformed rejection with a
 * squeeze (Hörmann, "The generation of binomial random variates", 1993). It counts the rarer of the two outcomes.
 */
final class BinomialSampler {
    /** Below this mean the rejection's hat doesn't cover the distribution, and a search from 0 is short. */
    private static final double LEAST_MEAN = 10;

    private final int trials;
    private final boolean countsFailures;
    private final double chance;
    private final BinomialDistribution law;

    BinomialSampler(int trials, double probability) {
        this.trials = trials;
        countsFailures = probability > 0.5;
        chance = countsFailures ? 1 - probability : probability;
        law = BinomialDistribution.of(trials, chance);
    }

    int draw(RandomGenerator random) {
        int count = trials * chance < LEAST_MEAN ? bySearch(random) : byRejection(random);
        return countsFailures ? trials - count : count;
    }

    private int bySearch(RandomGenerator random) {
        double none = Math.exp(trials * Math.log1p(-chance));
        double odds = chance / (1 - chance);
        while (true) {
            double rest = random.nextDouble();
            double mass = none;
            // Rounding may leave a rest when the masses have run out. Then it draws again.
            for (int k = 0; mass > 0; k++) {
                if (rest < mass) {
                    return k;
                }
                rest -= mass;
                mass *= odds * (trials - k) / (k + 1);
            }
        }
    }

    private int byRejection(RandomGenerator random) {
        double deviation = Math.sqrt(trials * chance * (1 - chance));
        double b = 1.15 + 2.53 * deviation;
        double a = 0.0248 * b + 0.01 * chance - 0.0873;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double margin = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / margin + b) * u + trials * chance + 0.5);
            if (k < 0 || k > trials) {
                continue;
            }
            if (margin >= 0.07 && v <= 0.92 - 4.2 / b) {
                return (int) k;
            }
            double height = v * (2.83 + 5.1 / b) * deviation / (a / (margin * margin) + b);
            if (height * law.probability((int) ((trials + 1.0) * chance)) < law.probability((int) k)) {
                return (int) k;
            }
        }
    }
}
