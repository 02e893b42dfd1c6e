package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscreteTest {
    private static final MathContext DIGITS = new MathContext(60);

    @ParameterizedTest
    @CsvSource({"1, .5", "10, .5", "35, .5", "52, .5", "1001, .5", "20, .25", "16, .875", "30, .3", "200, .001"})
    void aProbabilityThatIsAStepOfTheCdfGivesThatStep(int n, double p) {
        Binomial binomial = Binomial.of(n, p);
        BigDecimal success = new BigDecimal(p);
        BigDecimal failure = BigDecimal.ONE.subtract(success);
        BigDecimal mass = failure.pow(n, DIGITS);
        BigDecimal sum = mass;
        for (int k = 0; k < n && sum.doubleValue() < 1 - 1e-9; k++) {
            double step = sum.doubleValue();
            assertEquals(step, binomial.cdf(k));
            assertEquals(k, binomial.quantile(step));
            assertEquals(k + 1, binomial.quantile(Math.nextUp(step)));
            mass = mass.multiply(success.multiply(BigDecimal.valueOf(n - k)))
                    .divide(failure.multiply(BigDecimal.valueOf(k + 1L)), DIGITS);
            sum = sum.add(mass, DIGITS);
        }
    }

    @Test
    void otherTiesFallToTheLowerValue() {
        for (int n : new int[] {1101, 100_001, 1_000_001, Integer.MAX_VALUE}) {
            assertEquals(n >> 1, Binomial.of(n, 0.5).quantile(0.5));
        }
        assertEquals(49, Binomial.of(50, 0.5).quantile(1 - 0x1p-50));
        for (int n = 1; n <= 100; n++) {
            for (int k = 1; k <= n; k++) {
                assertEquals(k, DiscreteUniform.of(1, n).quantile((double) k / n));
            }
        }
    }

    /** The expected values are from sums of the masses, each started from its first term in 40 digits. */
    @Test
    void farTailsAreExact() {
        assertEquals(1_000_222_458, Poisson.of(1e9).quantile(1 - 1e-12));
        assertEquals(1_000_251_141, Poisson.of(1e9).quantile(1 - 1e-15));
        assertEquals(1_000_259_619, Poisson.of(1e9).quantile(1 - 0x1p-53));
        assertEquals(998_828_697, Poisson.of(1e9).quantile(1e-300));
        assertEquals(26, Poisson.of(3).quantile(1 - 0x1p-53));
        assertEquals(593, Poisson.of(2000).quantile(1e-300));
        assertEquals(2_352, Poisson.of(2000).quantile(1 - 1e-14));
        assertEquals(599_240_852, Binomial.of(2_000_000_000, 0.3).quantile(1e-300));
        assertEquals(600_162_755, Binomial.of(2_000_000_000, 0.3).quantile(1 - 1e-15));
        assertEquals(10, Binomial.of(1_000_000_000, 1e-7).quantile(1e-30));
        assertEquals(189, Binomial.of(1_000_000_000, 1e-7).quantile(1 - 1e-15));
        assertEquals(1_211, Binomial.of(5000, 0.5).quantile(1e-305));
        assertEquals(423, Binomial.of(1000, 0.3).quantile(1 - 0x1p-53));
    }

    @Test
    void aQuantileIsTheLeastValueThatReachesItsProbability() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = (int) Math.exp(random.nextDouble(21));
            double chance = Math.exp(-random.nextDouble(1, 30) * random.nextDouble());
            for (Distribution d : List.of(
                    Binomial.of(size, trial % 2 == 0 ? chance : 1 - chance),
                    Binomial.of(size, trial % 2),
                    Poisson.of(Math.min(size * chance, 1e7)),
                    DiscreteUniform.of(-size, size))) {
                for (double p : new double[] {
                    Double.MIN_VALUE, Math.exp(-random.nextDouble(700)), random.nextDouble(), 1 - 1e-14, 1 - 0x1p-53
                }) {
                    double k = d.quantile(p);
                    assertTrue(d.cdf(k) >= p && d.cdf(k - 1) < p, d + " at " + p);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, .5", "19, .5", "20, .5", "45, .75", "1000, .0099", "1000, .01", "2147483647, 1e-9", "2147483647, .6"
    })
    void binomialDrawsFollowTheCdf(int n, double p) {
        Binomial binomial = Binomial.of(n, p);
        double[] ends = DoubleStream.of(1e-4, 0.002, 0.02, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.98, 0.998, 0.9995)
                .map(binomial::quantile)
                .distinct()
                .filter(end -> end < n)
                .toArray();
        assertFollows(binomial::cdf, ends, draws(binomial, 200_000));
    }

    @Test
    void aCertainOutcomeIsAlwaysDrawn() {
        assertEquals(
                0,
                draws(Binomial.of(0, 0.5), 100).sum()
                        + draws(Binomial.of(9, 0), 100).sum());
        assertEquals(900, draws(Binomial.of(9, 1), 100).sum());
    }

    @Test
    void aDrawFromAHugeDistributionIsQuick() {
        for (Distribution d : List.of(Binomial.of(1_000_000, 0.3), Poisson.of(1e9))) {
            double mean = assertTimeoutPreemptively(
                    Duration.ofSeconds(10), () -> draws(d, 500_000).sum() / 500_000);
            assertEquals(d.mean(), mean, 4 * d.standardDeviation() / Math.sqrt(500_000));
        }
    }
}
