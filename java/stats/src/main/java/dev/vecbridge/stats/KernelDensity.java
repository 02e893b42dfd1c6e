package dev.vecbridge.stats;

import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** A smooth distribution made of a kernel about each observation. It keeps a sorted copy of them. */
public final class KernelDensity implements Distribution {
    private final double[] sorted;
    private final Summary summary;
    private final SmoothingKernel kernel;
    private final double bandwidth;

    private KernelDensity(double[] sorted, SmoothingKernel kernel, double bandwidth) {
        this.sorted = sorted;
        summary = Summary.of(sorted);
        this.kernel = kernel;
        this.bandwidth = bandwidth;
    }

    /** Returns the estimate from at least one value, with a positive bandwidth. */
    public static KernelDensity of(VecNd<?> values, SmoothingKernel kernel, double bandwidth) {
        return new KernelDensity(sorted(values, 1), kernel, Checks.positive("the bandwidth", bandwidth));
    }

    /**
     * Returns the estimate from values that aren't all equal, with the bandwidth of Silverman's rule: the kernel's
     * standard deviation is 0.9 min(s, IQR / 1.34) n^(−1/5).
     */
    public static KernelDensity of(VecNd<?> values, SmoothingKernel kernel) {
        double[] sorted = sorted(values, 2);
        double deviation = Checks.positive(
                "the standard deviation of the values", Summary.of(sorted).standardDeviation());
        double robust = (percentile(sorted, 0.75) - percentile(sorted, 0.25)) / 1.34;
        double spread = robust > 0 ? Math.min(deviation, robust) : deviation;
        return new KernelDensity(
                sorted, kernel, 0.9 * spread * Math.pow(sorted.length, -0.2) / kernel.standardDeviation());
    }

    /** Returns the factor by which the kernel is stretched. */
    public double bandwidth() {
        return bandwidth;
    }

    @Override
    public double density(double x) {
        return sum(x, kernel::density) / sorted.length / bandwidth;
    }

    @Override
    public double cdf(double x) {
        return (firstInReach(x) + sum(x, kernel::cdf)) / sorted.length;
    }

    @Override
    public double quantile(double probability) {
        // The answer lies between the quantiles of the first kernel and the last.
        double offset = bandwidth * kernel.quantile(probability);
        double low = sorted[0] + offset;
        double high = sorted[sorted.length - 1] + offset;
        if (probability == 0 || probability == 1) {
            return probability == 0 ? low : high;
        }
        for (double middle = low / 2 + high / 2; middle > low && middle < high; middle = low / 2 + high / 2) {
            if (cdf(middle) >= probability) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    @Override
    public double mean() {
        return summary.mean();
    }

    @Override
    public double variance() {
        return standardDeviation() * standardDeviation();
    }

    @Override
    public double standardDeviation() {
        return Math.hypot(summary.spread(), bandwidth * kernel.standardDeviation());
    }

    @Override
    public Double sample(RandomGenerator random) {
        return sorted[random.nextInt(sorted.length)] + bandwidth * kernel.sample(random);
    }

    private int firstInReach(double x) {
        return Roulette.countUpTo(sorted, Math.nextDown(x - kernel.reach() * bandwidth));
    }

    private double sum(double x, DoubleUnaryOperator ofKernel) {
        int end = Roulette.countUpTo(sorted, x + kernel.reach() * bandwidth);
        double sum = Double.isNaN(x) ? x : 0;
        for (int i = firstInReach(x); i < end; i++) {
            sum += ofKernel.applyAsDouble((x - sorted[i]) / bandwidth);
        }
        return sum;
    }

    private static double[] sorted(VecNd<?> values, int fewest) {
        Checks.that(values.size() >= fewest, "the number of values", "at least " + fewest, (double) values.size());
        Checks.finite("the value", values.asColumn());
        double[] sorted = values.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private static double percentile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }
}
