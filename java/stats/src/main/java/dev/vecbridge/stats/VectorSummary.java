package dev.vecbridge.stats;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * The mean and covariance of a stream of vectors, in memory that doesn't grow with their number. It is to vectors what
 * {@link Summary} is to numbers, and keeps the contract of {@link Accumulator}.
 *
 * @param <N> the name of the vectors' size
 */
public final class VectorSummary<N> implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int LARGEST_SIZE = 40_000;

    private long count;
    private double weight;
    private final double[] mean;

    /** What rounding has taken from the mean. */
    private final double[] meanRest;

    /** The sums of the products of deviations: the lower triangle, row by row. */
    private final double[] products;

    /** Creates a summary of no vectors, for a size of up to 40,000. */
    public VectorSummary(Dim<N> dim) {
        int size = (int) Checks.within("the size", (double) dim.size(), 0, LARGEST_SIZE);
        mean = new double[size];
        meanRest = new double[size];
        products = new double[triangle(size)];
    }

    /** Returns a summary of a matrix's rows. */
    public static <N> VectorSummary<N> of(MatNd<?, N> rows) {
        VectorSummary<N> summary = new VectorSummary<>(rows.columnDim());
        for (long i = 0; i < rows.rows(); i++) {
            summary.observe(rows.row(i));
        }
        return summary;
    }

    /** Returns a collector of a stream of vectors. */
    public static <N> Collector<VecNd<N>, ?, VectorSummary<N>> collector(Dim<N> dim) {
        return Collector.of(() -> new VectorSummary<>(dim), VectorSummary::observe, VectorSummary::merge);
    }

    /** Takes a vector once, and returns this summary. */
    public VectorSummary<N> observe(VecNd<N> value) {
        return observe(value, 1);
    }

    /** Takes a vector as if it came {@code weight} times, and returns this summary. */
    public VectorSummary<N> observe(VecNd<N> value, double weight) {
        Checks.size("entries", value.size(), mean.length);
        double[] entries = value.toArray();
        for (double entry : entries) {
            Checks.finite("each entry of an observation", entry);
        }
        if (Checks.weight(weight) > 0) {
            count = Checks.counted(count, 1);
            add(weight, entries, new double[entries.length]);
        }
        return this;
    }

    /** Takes all that another has observed, and returns this summary. The other stays as it is. */
    public VectorSummary<N> merge(VectorSummary<N> other) {
        Checks.size("entries", other.mean.length, mean.length);
        if (other.count > 0) {
            count = Checks.counted(count, other.count);
            Arrays.setAll(products, i -> products[i] + other.products[i]);
            add(other.weight, other.mean, other.meanRest);
        }
        return this;
    }

    /** Returns the number of observations that had any weight. */
    public long count() {
        return count;
    }

    /** Returns the sum of the weights. */
    public double weight() {
        return weight;
    }

    /** Returns the weighted mean. It needs one observation. */
    public VecNd<N> mean() {
        Checks.observed("a mean", count, 1);
        return VecNd.generate(dim(), i -> mean[(int) i]);
    }

    /** Returns the sample covariance, which divides by the total weight less 1. That weight must be more than 1. */
    public MatNd<N, N> covariance() {
        double freedom = Checks.freedom("a covariance", count, weight);
        return MatNd.generate(
                dim(), dim(), (i, j) -> products[triangle((int) Math.max(i, j)) + (int) Math.min(i, j)] / freedom);
    }

    /**
     * Returns the Gaussian with this mean and covariance. It needs more observations than the vectors have entries.
     *
     * @throws dev.vecbridge.linalg.NotPositiveDefiniteException if the observations lie in one hyperplane
     */
    public MultivariateGaussian<N> distribution() {
        Checks.observed("a Gaussian of size " + mean.length, count, mean.length + 1L);
        return MultivariateGaussian.of(mean(), covariance());
    }

    private void add(double addedWeight, double[] addedMean, double[] addedMeanRest) {
        double total = weight + addedWeight;
        double newShare = addedWeight / total;
        double[] deltas = new double[mean.length];
        for (int i = 0; i < mean.length; i++) {
            deltas[i] = (addedMean[i] - mean[i]) + (addedMeanRest[i] - meanRest[i]);
            DD moved = weight >= addedWeight
                    ? DD.ofSum(mean[i], meanRest[i]).add(deltas[i] * newShare)
                    : DD.ofSum(addedMean[i], addedMeanRest[i]).subtract(deltas[i] * (weight / total));
            mean[i] = moved.hi();
            meanRest[i] = moved.lo();
            double weighted = weight * newShare * deltas[i];
            int row = triangle(i);
            for (int j = 0; j <= i; j++) {
                products[row + j] += weighted * deltas[j];
            }
        }
        weight = total;
    }

    @SuppressWarnings("unchecked") // A size's name exists only for the compiler.
    private Dim<N> dim() {
        return (Dim<N>) (Dim<?>) Dim.of(mean.length);
    }

    private static int triangle(int rows) {
        return rows * (rows + 1) / 2;
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Checks.stored(
                mean != null
                        && meanRest != null
                        && products != null
                        && mean.length <= LARGEST_SIZE
                        && meanRest.length == mean.length
                        && products.length == triangle(mean.length)
                        && Checks.canWeigh(count, weight)
                        && IntStream.range(0, mean.length).allMatch(this::isSound),
                this);
    }

    /** Tells whether observations can give the sums of one entry. Huge ones overflow, first in the squares. */
    private boolean isSound(int i) {
        double squares = products[triangle(i) + i];
        for (int j = 0; j <= i; j++) {
            double product = products[triangle(i) + j];
            double most = 4 * (squares + products[triangle(j) + j] + Double.MIN_NORMAL);
            if (count < 2 ? product != 0 : Double.isFinite(most) && !(Math.abs(product) <= most)) {
                return false;
            }
        }
        boolean finiteMean = Double.isFinite(mean[i]) && Math.abs(meanRest[i]) <= Math.ulp(mean[i]);
        return count == 0
                ? mean[i] == 0 && meanRest[i] == 0
                : !(squares < 0) && (finiteMean || !Double.isFinite(squares));
    }
}
