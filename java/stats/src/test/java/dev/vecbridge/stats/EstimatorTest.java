package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.linalg.D3;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;

class EstimatorTest {
    private static <D extends Distribution> void assertRecovers(D truth, Supplier<Estimator<D>> empty) {
        List<Double> values = draws(truth, 40_000).boxed().toList();
        D single = values.stream().collect(Accumulator.collector(empty)).distribution();
        D merged = values.parallelStream().collect(empty.get().collector()).distribution();
        for (double p : new double[] {0.01, 0.3, 0.7, 0.99}) {
            assertEquals(truth.quantile(p), single.quantile(p), 0.08 * truth.standardDeviation(), single::toString);
            assertNear(single.quantile(p), merged.quantile(p), 1e-9);
        }
    }

    @Test
    void eachFamilyRecoversItsParametersInOnePassOrMerged() {
        assertRecovers(Gaussian.of(1e9, 2), Estimator::gaussian);
        assertRecovers(LogNormal.of(1, 0.3), Estimator::logNormal);
        assertRecovers(Poisson.of(4), Estimator::poisson);
        assertRecovers(Binomial.of(12, 0.3), () -> Estimator.binomial(12));
        assertRecovers(Beta.of(2, 5), Estimator::beta);
        assertRecovers(Pert.of(1, 3, 11), Estimator::pert);
        assertRecovers(Pert.of(1, 9, 11), () -> Estimator.pert(1, 11));
    }

    @Test
    void weightedAndMergedSummariesAgreeWithExactArithmetic() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double offset = trial % 2 == 0 ? 1e12 : 0;
            double[] values = random.doubles(random.nextInt(3, 60))
                    .map(u -> offset + Math.exp(8 * u))
                    .toArray();
            Summary[] parts = {new Summary(), new Summary(), new Summary()};
            List<BigDecimal> repeated = new ArrayList<>();
            for (double value : values) {
                int times = random.nextInt(1, 4);
                parts[random.nextInt(3)].observe(value, times).observe(-1e300, 0);
                repeated.addAll(Collections.nCopies(times, new BigDecimal(value)));
            }
            int n = repeated.size();
            BigDecimal mean = repeated.stream()
                    .reduce(BigDecimal::add)
                    .orElseThrow()
                    .divide(BigDecimal.valueOf(n), MathContext.DECIMAL128);
            IntToDoubleFunction sum = power -> repeated.stream()
                    .map(x -> x.subtract(mean).pow(power))
                    .reduce(BigDecimal::add)
                    .orElseThrow()
                    .doubleValue();
            Summary all = parts[0].merge(parts[1]).merge(parts[2]);
            assertNear(mean.doubleValue(), all.mean(), 1e-15);
            assertNear(sum.applyAsDouble(2) / (n - 1), all.variance(), 2e-15);
            assertEquals(sum.applyAsDouble(3) / n / Math.pow(sum.applyAsDouble(2) / n, 1.5), all.skewness(), 1e-13);
            assertEquals(values.length, all.count());
            assertEquals(Arrays.stream(values).min().orElseThrow(), all.min());
            assertEquals(Arrays.stream(values).max().orElseThrow(), all.max());
            assertNear(2 * sum.applyAsDouble(2) / (2 * n - 1), all.merge(all).variance(), 2e-15);
        }
    }

    @Test
    void nothingOverflowsOrUnderflowsInside() {
        for (double unit : new double[] {1e308, 1e-300, Double.MIN_VALUE}) {
            Summary summary = Summary.of(0, unit).merge(Summary.of(-unit));
            assertEquals(0, summary.mean(), unit * 1e-16);
            assertNear(unit, summary.standardDeviation(), 1e-15);
        }
        assertEquals(0, Summary.of(0.1, 0.1, 0.1).variance());
    }

    @Test
    void vectorsHaveTheCovarianceThatCommonsMathFinds() {
        MatNd<Dyn, D3> rows =
                MatNd.random(Dim.of(500), Dim.D3, new SplittableRandom(1)).add(1e9);
        MatNd<Dyn, Dyn> expected = MatNd.ofRows(
                new Covariance(rows.sub(1e9).toRows()).getCovarianceMatrix().getData());
        VectorSummary<D3> merged =
                LongStream.range(0, 500).parallel().mapToObj(rows::row).collect(VectorSummary.collector(Dim.D3));
        for (VectorSummary<D3> summary : List.of(VectorSummary.of(rows), merged)) {
            assertArrayEquals(expected.toArray(), summary.covariance().toArray(), 1e-15);
            assertNear(Summary.of(rows.column(2)).mean(), summary.mean().get(2), 2e-16);
        }
        assertEquals(
                expected.get(0, 1) * 998 / 999,
                merged.merge(merged).covariance().get(0, 1),
                1e-15);
        assertNear(
                4,
                new VectorSummary<>(Dim.of(1))
                        .observe(VecNd.of(1), 3)
                        .observe(VecNd.of(5))
                        .covariance()
                        .get(0, 0),
                1e-15);
    }

    @Test
    void aMedianOfMeansIgnoresAnOutlierAndMergesAsOnePass() {
        List<Double> values = List.of(1.0, 2.0, 3.0, 1e30, 5.0, 6.0, 7.0, 8.0);
        for (int cut = 0; cut <= 8; cut++) {
            var collector = Accumulator.collector(() -> new MedianOfMeans(3));
            MedianOfMeans merged = values.stream()
                    .limit(cut)
                    .collect(collector)
                    .merge(values.stream().skip(cut).collect(collector));
            assertEquals(5, merged.estimate());
        }
        assertEquals(2, new MedianOfMeans(2).observe(1).observe(3).estimate());
    }

    @Test
    void badObservationsAndTooFewAreNamedAndChangeNothing() {
        Summary one = Summary.of(4);
        assertInvalid("an observation must be finite, not NaN", () -> one.observe(Double.NaN));
        assertInvalid("a weight must be from 0", () -> one.observe(1, -1));
        assertEquals("Summary[count=1, min=4.0, mean=4.0, max=4.0]", one.toString());
        assertTooFew("needs at least 2 observations, but there are 1", one::standardDeviation);
        assertTooFew("a mean needs at least 1", Summary.of()::mean);
        assertTooFew("add up to more than 1", new Summary().observe(1, 0.5).observe(2, 0.5)::variance);
        assertInvalid("positive", () -> Estimator.logNormal().observe(0));
        assertInvalid("a whole number", () -> Estimator.poisson().observe(1.5));
        assertInvalid("from 0 to 3, not 4", () -> Estimator.binomial(3).observe(4));
        assertInvalid("made alike", () -> Estimator.binomial(3).merge(Estimator.binomial(4)));
        assertTooFew("equal", Estimator.gaussian().observe(1).observe(1)::distribution);
        assertTooFew("0 or 1", Estimator.beta().observe(0).observe(1).observe(1)::distribution);
        assertTooFew("at least 3", Estimator.pert().observe(0).observe(1)::distribution);
        assertTooFew("at least 3", new MedianOfMeans(3).observe(1)::estimate);
        assertInvalid("NaN", () -> new VectorSummary<>(Dim.of(1)).observe(VecNd.of(Double.NaN)));
        assertInvalid("2 entries, not 1", () -> new VectorSummary<>(Dim.of(2)).observe(VecNd.of(1)));
    }
}
