package dev.vecbridge.stats;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Locale;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;

/**
 * Fits a distribution to a stream of numbers by its moments, in constant memory.
 *
 * @param <D> the type of the distribution
 */
public final class Estimator<D extends Distribution> implements Accumulator<Estimator<D>> {
    private static final long serialVersionUID = 1;

    /** The constants' names are part of the serialized form. */
    private enum Family {
        GAUSSIAN,
        LOG_NORMAL,
        POISSON,
        BINOMIAL,
        BETA,
        PERT,
        BOUNDED_PERT
    }

    private final Family family;

    /** The least value that may be observed. */
    private final double min;

    /** The greatest. */
    private final double max;

    /** Of the values, or for a log-normal distribution, of their logarithms. */
    private final Summary summary = new Summary();

    private Estimator(Family family, double min, double max) {
        this.family = family;
        this.min = min;
        this.max = max;
    }

    /** Returns an estimator by the mean and the sample standard deviation. */
    public static Estimator<Gaussian> gaussian() {
        return new Estimator<>(Family.GAUSSIAN, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Returns an estimator for positive values, by the mean and the sample standard deviation of their logarithms. */
    public static Estimator<LogNormal> logNormal() {
        return new Estimator<>(Family.LOG_NORMAL, 0, Double.MAX_VALUE);
    }

    /** Returns an estimator for counts, by their mean. */
    public static Estimator<Poisson> poisson() {
        return new Estimator<>(Family.POISSON, 0, Integer.MAX_VALUE);
    }

    /** Returns an estimator for counts of the successes in so many trials, by their mean. */
    public static Estimator<Binomial> binomial(int trials) {
        return new Estimator<>(Family.BINOMIAL, 0, Checks.positive("the number of trials", trials));
    }

    /** Returns an estimator for values from 0 to 1, by their mean and variance. */
    public static Estimator<Beta> beta() {
        return new Estimator<>(Family.BETA, 0, 1);
    }

    /** Returns an estimator by the mean, the variance and the skewness, whose range holds every observation. */
    public static Estimator<Pert> pert() {
        return new Estimator<>(Family.PERT, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Returns an estimator of the mode alone, by the mean of values from a known range. */
    public static Estimator<Pert> pert(double min, double max) {
        Checks.range(min, max);
        return new Estimator<>(Family.BOUNDED_PERT, min, max);
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalArgumentException also if the distribution can't give the value
     */
    @Override
    public Estimator<D> observe(double value, double weight) {
        String what = "an observation";
        Checks.finite(what, value);
        if (family == Family.LOG_NORMAL) {
            summary.observe(Math.log(Checks.positive(what, value)), weight);
        } else {
            Checks.that(!takesCounts() || value == Math.rint(value), what, "a whole number", value);
            summary.observe(Checks.within(what, value, min, max), weight);
        }
        return this;
    }

    @Override
    public Estimator<D> merge(Estimator<D> other) {
        if (family != other.family || min != other.min || max != other.max) {
            throw new IllegalArgumentException(
                    "estimators merge only if they were made alike, unlike " + this + " and " + other);
        }
        summary.merge(other.summary);
        return this;
    }

    /** Returns a collector of a stream of numbers into a new, empty estimator like this one. */
    public Collector<Number, ?, Estimator<D>> collector() {
        return Accumulator.<Estimator<D>>collector(() -> new Estimator<>(family, min, max));
    }

    /** Returns the number of observations that had any weight. */
    public long count() {
        return summary.count();
    }

    /**
     * Returns the distribution that fits the observations so far.
     *
     * @throws IllegalStateException if they are too few, or no distribution of the family fits them
     */
    @SuppressWarnings("unchecked") // Each factory pairs a family with its class.
    public D distribution() {
        double mean = summary.mean();
        return (D)
                switch (family) {
                    case GAUSSIAN -> Gaussian.of(mean, varied(summary.standardDeviation()));
                    case LOG_NORMAL -> LogNormal.of(mean, varied(summary.standardDeviation()));
                    case POISSON -> Poisson.of(fitting(mean, "all observations are 0"));
                    case BINOMIAL -> Binomial.of((int) max, mean / max);
                    case BETA -> fitBeta(mean);
                    case PERT -> fitPert(mean);
                    case BOUNDED_PERT -> pertWithMean(min, mean, max);
                };
    }

    /** Returns the family, its range and the count. */
    @Override
    public String toString() {
        return "Estimator[" + family.name().toLowerCase(Locale.ROOT)
                + (max < Integer.MAX_VALUE ? " on " + Interval.closed(min, max) : "") + ", count=" + count() + "]";
    }

    private Beta fitBeta(double mean) {
        Checks.observed("a beta distribution", count(), 2);
        double spread = varied(summary.spread());
        double sum = mean / spread * ((1 - mean) / spread) - 1;
        // Values of only 0 and 1 give a sum of 0, but for rounding.
        fitting(sum - 0x1p-46, "all observations are 0 or 1");
        return Beta.of(mean * sum, (1 - mean) * sum);
    }

    /** The two shapes add up to 6, so the skewness gives their difference, and the variance then gives the range. */
    private Pert fitPert(double mean) {
        double skewness = summary.skewness();
        double spread = varied(summary.spread());
        double alpha = Math.clamp(3 - 6 * skewness / Math.sqrt(7 + 4 * skewness * skewness), 1, 5);
        double range = spread * Math.sqrt(252 / (alpha * (6 - alpha)));
        double low = mean - range * alpha / 6;
        return pertWithMean(Math.min(low, summary.min()), mean, Math.max(low + range, summary.max()));
    }

    private static Pert pertWithMean(double min, double mean, double max) {
        return Pert.of(min, Math.clamp(mean + ((mean - min) - (max - mean)) / 4, min, max), max);
    }

    private static double varied(double spread) {
        return fitting(spread, "all observations are equal");
    }

    private static double fitting(double mustBePositive, String otherwise) {
        if (!(mustBePositive > 0)) {
            throw new IllegalStateException("no distribution of this family fits: " + otherwise);
        }
        return mustBePositive;
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Checks.stored(
                family != null && summary != null && hasTheRangeOfItsFamily() && (count() == 0 || sawOnlyItsRange()),
                this);
    }

    private boolean hasTheRangeOfItsFamily() {
        return switch (family) {
            case GAUSSIAN, PERT -> min == -Double.MAX_VALUE && max == Double.MAX_VALUE;
            case LOG_NORMAL -> min == 0 && max == Double.MAX_VALUE;
            case POISSON -> min == 0 && max == Integer.MAX_VALUE;
            case BINOMIAL -> min == 0 && max > 0 && max == (int) max;
            case BETA -> min == 0 && max == 1;
            case BOUNDED_PERT -> min < max && Double.isFinite(max - min);
        };
    }

    private boolean sawOnlyItsRange() {
        return DoubleStream.of(summary.min(), summary.max())
                .allMatch(value -> family == Family.LOG_NORMAL
                        ? value >= Math.nextDown(Math.log(Double.MIN_VALUE)) && value <= Math.nextUp(Math.log(max))
                        : value >= min && value <= max && (!takesCounts() || value == Math.rint(value)));
    }

    private boolean takesCounts() {
        return family == Family.POISSON || family == Family.BINOMIAL;
    }
}
