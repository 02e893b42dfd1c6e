package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
    private static double[] weights(Histogram histogram) {
        return histogram.bins().stream().mapToDouble(Histogram.Bin::weight).toArray();
    }

    @Test
    void aValueOnADecimalEdgeStartsItsBin() {
        Histogram dense = Histogram.dense(-5, 5, 100);
        Histogram sparse = Histogram.sparse(0.1);
        for (int i = -50; i < 50; i++) {
            dense.observe(i / 10.0).observe(Math.nextDown((i + 1) / 10.0));
            sparse.observe(i / 10.0).observe(Math.nextDown((i + 1) / 10.0));
        }
        assertArrayEquals(DoubleStream.generate(() -> 2).limit(100).toArray(), weights(dense));
        assertEquals(dense.bins().subList(0, 99), sparse.bins().subList(0, 99));
        assertEquals(3, weights(dense.observe(5))[99]);
    }

    @Test
    void plotsBarsWithIntervalsAndTheCumulativeShare() {
        Histogram histogram =
                Histogram.dense(0, 1, 2).observe(0.2, 16).observe(1, 3).observe(7);
        assertEquals("""
                [0, 0.5) │████████████████████████████████████████ 16  80.0%
                [0.5, 1] │███████▌                                  3  95.0%
                     > 1 │██▌                                       1 100.0%
                """, histogram.plot());
        assertEquals("""
                [-2, 0) |#                                          1   0.1%
                        :
                 [6, 8) |######################################## 999 100.0%
                """, Histogram.sparse(2).observe(-1).observe(6, 999).plotAscii());
        assertEquals("", Histogram.sparse(1).plot());
        assertEquals("⁻¹⁰²⁹ ₃₄₅₆₇₈", Labels.superscript(-1029) + " " + Labels.subscript(345_678));
    }

    @Test
    void mergesAsOnePassAndSamplesByWeight() {
        List<Double> values = draws(Gaussian.STANDARD, 5000).boxed().toList();
        for (Supplier<Histogram> empty :
                List.<Supplier<Histogram>>of(() -> Histogram.dense(-1, 2, 7), () -> Histogram.sparse(0.3))) {
            Histogram merged = values.parallelStream().collect(Accumulator.collector(empty));
            assertEquals(values.stream().collect(Accumulator.collector(empty)).plot(), merged.plot());
            assertEquals(10_000, merged.merge(merged).weight());
        }
        Histogram histogram = Histogram.dense(0, 3, 3).observe(0.5).observe(-4);
        assertTrue(draws(histogram, 100).allMatch(x -> x >= 0 && x < 1));
        assertFollows(
                x -> x <= 1 ? x / 4 : 0.25 + 0.75 * (x - 2),
                new double[] {0.5, 1, 2.5},
                draws(histogram.observe(2, 3), 5000));
        assertInvalid("bins are the same", () -> histogram.merge(Histogram.dense(0, 3, 4)));
        assertInvalid("too far from 0", () -> Histogram.sparse(1).observe(1e300));
        assertInvalid("NaN", () -> histogram.observe(Double.NaN));
        assertTooFew("at least 1", () -> draws(Histogram.sparse(1), 1).sum());
    }

    @Test
    void choosesRoundEdgesThatHoldEveryValue() {
        assertEquals(
                Interval.closedOpen(-2, 0),
                Histogram.of(VecNd.of(-1.3, 9.1), 5).bins().getFirst().interval());
        for (double[] values :
                new double[][] {{0}, {7, 7}, {1, Math.nextUp(1.0)}, {-1e300, 1e300}, {0, Double.MIN_VALUE}}) {
            assertEquals(
                    values.length,
                    Arrays.stream(weights(Histogram.of(VecNd.of(values), 10))).sum());
        }
    }

    @Test
    void aKernelDensityIsTheMeanOfItsKernels() {
        KernelDensity density = KernelDensity.of(VecNd.of(3, 0, 10), SmoothingKernel.EPANECHNIKOV, 2);
        assertNear(0.75 * (1 - 0.75 * 0.75) / 3, density.density(1.5), 1e-15);
        assertNear(2 / 3.0, density.cdf(6), 1e-15);
        assertEquals(10, density.quantile(5 / 6.0), 1e-14);
        assertEquals(
                0.5, KernelDensity.of(VecNd.of(0), SmoothingKernel.UNIFORM, 1).density(1));
        assertNear(
                0.9 * 2 / 1.34 * Math.pow(5, -0.2),
                KernelDensity.of(VecNd.of(1, 2, 3, 4, 50), SmoothingKernel.GAUSSIAN)
                        .bandwidth(),
                1e-15);
        assertInvalid("standard deviation", () -> KernelDensity.of(VecNd.of(1, 1), SmoothingKernel.GAUSSIAN));
    }

    @Test
    void aDiscreteKernelSpreadsEachEntryAndKeepsTheSum() {
        DiscreteKernel kernel = DiscreteKernel.of(1, 2, 5);
        assertArrayEquals(
                new double[] {2, 6, 2, 5}, kernel.smooth(VecNd.of(7, 0, 8, 0)).toArray(), 1e-15);
        assertFollows(x -> x < 0 ? 0.125 : 0.375, new double[] {-1, 0}, draws(kernel, 5000));
        DiscreteKernel box = DiscreteKernel.of(SmoothingKernel.UNIFORM, 1);
        assertArrayEquals(
                new double[] {0, 0.25, 0.5, 0.25, 0},
                LongStream.rangeClosed(-2, 2).mapToDouble(box::weight).toArray());
        assertEquals(
                0.3829249225480262,
                DiscreteKernel.of(SmoothingKernel.GAUSSIAN, 1).weight(0),
                1e-15);
        assertInvalid("odd", () -> DiscreteKernel.of(1, 1));
    }
}
