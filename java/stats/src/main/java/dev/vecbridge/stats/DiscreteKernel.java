package dev.vecbridge.stats;

import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Weights that add up to 1, at the whole offsets from {@code -radius} to {@code radius}. It is immutable. */
public final class DiscreteKernel implements Sampleable<Integer> {
    private static final double WIDEST = 1e6;

    /** Beyond so many standard deviations, a Gaussian has less than an ULP of its area. */
    private static final double GAUSSIAN_REACH = 8.5;

    private final double[] weights;
    private final Roulette roulette;

    private DiscreteKernel(double[] weights) {
        this.weights = weights;
        roulette = new Roulette(weights);
    }

    /** Returns a kernel in proportion to an odd number of weights, of which the middle one is at offset 0. */
    public static DiscreteKernel of(double... weights) {
        Checks.that(weights.length % 2 == 1, "the number of weights", "odd", weights.length);
        double sum = Checks.positive(
                "the sum of the weights",
                Arrays.stream(weights).map(Checks::weight).sum());
        return new DiscreteKernel(
                Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    /** Returns the areas of a kernel over the unit cell about each offset, for a bandwidth of up to a million cells. */
    public static DiscreteKernel of(SmoothingKernel kernel, double bandwidth) {
        Checks.within("the bandwidth", Checks.positive("the bandwidth", bandwidth), 0, WIDEST);
        int radius = (int) Math.ceil(Math.min(kernel.reach(), GAUSSIAN_REACH) * bandwidth - 0.5);
        // Differences in the lower tail don't cancel.
        return of(IntStream.rangeClosed(-radius, radius)
                .map(offset -> -Math.abs(offset))
                .mapToDouble(offset -> kernel.cdf((offset + 0.5) / bandwidth) - kernel.cdf((offset - 0.5) / bandwidth))
                .toArray());
    }

    /** Returns the greatest offset. */
    public int radius() {
        return weights.length / 2;
    }

    /** Returns the weight at an offset, which is 0 beyond the radius. */
    public double weight(long offset) {
        return offset < -radius() || offset > radius() ? 0 : weights[(int) offset + radius()];
    }

    /**
     * Returns the convolution with a vector: each entry is spread over its neighbours by these weights. What would fall
     * past an end is shared among the rest, so the sum stays the same, as suits the counts of a histogram.
     */
    public <N> VecNd<N> smooth(VecNd<N> values) {
        VecNd<N> result = VecNd.zeros(values.dim());
        VecNd<Dyn> all = VecNd.wrap(weights);
        for (long i = 0; i < values.size(); i++) {
            long from = Math.max(i - radius(), 0);
            long to = Math.min(i + radius() + 1, values.size());
            VecNd<Dyn> inside = all.slice(from - i + radius(), to - i + radius());
            double share = inside.sum();
            if (share > 0) {
                result.slice(from, to).addScaledInPlace(inside, values.get(i) / share);
            } else {
                result.set(i, result.get(i) + values.get(i));
            }
        }
        return result;
    }

    /** Draws an offset by its weight. */
    @Override
    public Integer sample(RandomGenerator random) {
        return roulette.spin(random) - radius();
    }
}
