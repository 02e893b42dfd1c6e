package dev.vecbridge.stats;

import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/**
 * The count, extremes and moments of a stream of numbers, in constant memory. It updates the sums of deviations from
 * the mean (Welford, 1962; Pébay, 2008), so a large common offset costs no digits. They are scaled by a power of two,
 * so nothing overflows on the way to a result that doesn't.
 */
public final class Summary implements Accumulator<Summary> {
    private static final long serialVersionUID = 1;

    private long count;
    private double weight;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** The fields below are those of the values divided by 2 to this power. */
    private int exponent = Double.MIN_EXPONENT - 1;

    /** The mean, and what rounding has taken from it. */
    private double mean;

    private double meanRest;

    /** The sum of the squared deviations, and what rounding has taken from it. */
    private double squares;

    private double squaresRest;
    private double cubes;

    /** Creates a summary of nothing. */
    public Summary() {}

    /** Returns a summary of these values. */
    public static Summary of(double... values) {
        return of(VecNd.wrap(values));
    }

    /** Returns a summary of a vector's entries. */
    public static Summary of(VecNd<?> values) {
        Summary summary = new Summary();
        for (long i = 0; i < values.size(); i++) {
            summary.observe(values.get(i));
        }
        return summary;
    }

    /** Returns a collector of a stream of numbers. */
    public static Collector<Number, ?, Summary> collector() {
        return Accumulator.collector(Summary::new);
    }

    @Override
    public Summary observe(double value, double weight) {
        Checks.finite("an observation", value);
        if (Checks.weight(weight) > 0) {
            count = Checks.counted(count, 1);
            rescale(Math.getExponent(value));
            add(weight, Math.scalb(value, -exponent), 0, 0, 0);
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        return this;
    }

    @Override
    public Summary merge(Summary other) {
        if (other.count > 0) {
            count = Checks.counted(count, other.count);
            rescale(other.exponent);
            int shift = other.exponent - exponent;
            add(
                    other.weight,
                    Math.scalb(other.mean, shift),
                    Math.scalb(other.meanRest, shift),
                    Math.scalb(other.squares, 2 * shift),
                    Math.scalb(other.cubes, 3 * shift));
            min = Math.min(min, other.min);
            max = Math.max(max, other.max);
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

    /** Returns the least value. It needs one observation. */
    public double min() {
        Checks.observed("a minimum", count, 1);
        return min;
    }

    /** Returns the greatest value. It needs one observation. */
    public double max() {
        Checks.observed("a maximum", count, 1);
        return max;
    }

    /** Returns the weighted mean. It needs one observation. */
    public double mean() {
        Checks.observed("a mean", count, 1);
        return Math.scalb(mean, exponent);
    }

    /** Returns the sample variance, which divides by the total weight less 1. That weight must be more than 1. */
    public double variance() {
        return Math.scalb(squares / Checks.freedom("a variance", count, weight), 2 * exponent);
    }

    /** Returns the square root of the {@link #variance()}. */
    public double standardDeviation() {
        return Math.scalb(Math.sqrt(squares / Checks.freedom("a standard deviation", count, weight)), exponent);
    }

    /** Returns the third standardized moment, uncorrected for bias, or NaN if all values are equal. It needs three. */
    public double skewness() {
        Checks.observed("a skewness", count, 3);
        return cubes / squares / Math.sqrt(squares / weight);
    }

    /** Returns the count and as much else as there is. */
    @Override
    public String toString() {
        return "Summary[count=" + count + (count > 0 ? ", min=" + min + ", mean=" + mean() + ", max=" + max : "")
                + (weight > 1 ? ", standardDeviation=" + standardDeviation() : "") + "]";
    }

    /** The root of the mean squared deviation. */
    double spread() {
        return Math.scalb(Math.sqrt(squares / weight), exponent);
    }

    private void add(
            double addedWeight, double addedMean, double addedMeanRest, double addedSquares, double addedCubes) {
        double total = weight + addedWeight;
        double oldShare = weight / total;
        double newShare = addedWeight / total;
        double delta = (addedMean - mean) + (addedMeanRest - meanRest);
        double between = weight * newShare * delta * delta;
        // Stepping from the heavier side keeps the step, and so its rounding, small.
        DD newMean = oldShare >= newShare
                ? DD.ofSum(mean, meanRest).add(delta * newShare)
                : DD.ofSum(addedMean, addedMeanRest).subtract(delta * oldShare);
        DD newSquares = DD.ofSum(squares, squaresRest).add(addedSquares + between);
        cubes += addedCubes
                + delta * (between * (oldShare - newShare) + 3 * (oldShare * addedSquares - newShare * squares));
        mean = newMean.hi();
        meanRest = newMean.lo();
        squares = newSquares.hi();
        squaresRest = newSquares.lo();
        weight = total;
    }

    private void rescale(int needed) {
        if (needed > exponent) {
            int shift = exponent - needed;
            mean = Math.scalb(mean, shift);
            meanRest = Math.scalb(meanRest, shift);
            squares = Math.scalb(squares, 2 * shift);
            squaresRest = Math.scalb(squaresRest, 2 * shift);
            cubes = Math.scalb(cubes, 3 * shift);
            exponent = needed;
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Checks.stored(Checks.canWeigh(count, weight) && (count == 0 ? isUntouched() : momentsFitTheExtremes()), this);
    }

    private boolean isUntouched() {
        return min == Double.POSITIVE_INFINITY
                && max == Double.NEGATIVE_INFINITY
                && exponent == Double.MIN_EXPONENT - 1
                && DoubleStream.of(mean, meanRest, squares, squaresRest, cubes).allMatch(sum -> sum == 0);
    }

    private boolean momentsFitTheExtremes() {
        // Far more than rounding gives, since the scaled values are less than 2.
        double slack = 1e-6;
        double low = Math.scalb(min, -exponent) - slack;
        double high = Math.scalb(max, -exponent) + slack;
        double mostSquares = weight * (high - low) * (high - low) + Double.MIN_NORMAL;
        return Double.isFinite(min)
                && Double.isFinite(max)
                && min <= max
                && exponent == Math.max(Math.getExponent(min), Math.getExponent(max))
                && mean >= low
                && mean <= high
                && Math.abs(meanRest) <= slack
                && squares >= 0
                && Math.max(squares, Math.abs(squaresRest)) <= mostSquares
                && Math.abs(cubes) <= 4 * mostSquares;
    }
}
