package dev.vecbridge.stats;

import dev.vecbridge.linalg.MatNd;
import java.io.InvalidObjectException;

/** The checks on parameters and observations. NaN fails them all. */
final class Checks {
    /** Leaves room for sums and products of weights. */
    static final double HEAVIEST = 1e100;

    private Checks() {}

    static double finite(String what, double value) {
        return that(Double.isFinite(value), what, "finite", value);
    }

    static double positive(String what, double value) {
        return that(value > 0 && Double.isFinite(value), what, "positive and finite", value);
    }

    static double within(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw refusal(what, "from " + Labels.number(min) + " to " + Labels.number(max), value);
        }
        return value;
    }

    static double probability(double value) {
        return within("the probability", value, 0, 1);
    }

    static double weight(double value) {
        return within("a weight", value, 0, HEAVIEST);
    }

    static void range(double min, double max) {
        if (!(min < max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    "the minimum must be less than the maximum, by a finite amount, but they are " + min + " and "
                            + max);
        }
    }

    static double that(boolean holds, String what, String demand, double value) {
        if (!holds) {
            throw refusal(what, demand, value);
        }
        return value;
    }

    static void finite(String what, MatNd<?, ?> matrix) {
        // The extremes are NaN if any entry is.
        if (Double.isFinite(matrix.min()) && Double.isFinite(matrix.max())) {
            return;
        }
        for (long row = 0; row < matrix.rows(); row++) {
            for (long column = 0; column < matrix.columns(); column++) {
                if (!Double.isFinite(matrix.get(row, column))) {
                    throw refusal(what + " at (" + row + ", " + column + ")", "finite", matrix.get(row, column));
                }
            }
        }
    }

    static void size(String what, long actual, long expected) {
        if (actual != expected) {
            throw new IllegalArgumentException("there must be " + expected + " " + what + ", not " + actual);
        }
    }

    static void observed(String what, long count, long needed) {
        if (count < needed) {
            throw new IllegalStateException(what + " needs at least " + needed
                    + (needed == 1 ? " observation" : " observations") + ", but there are " + count);
        }
    }

    /** Returns the divisor of a sample variance. */
    static double freedom(String what, long count, double weight) {
        if (!(weight > 1)) {
            observed(what, count, 2);
            throw new IllegalStateException(what + " needs weights that add up to more than 1, not " + weight
                    + ": a weight counts observations");
        }
        return weight - 1;
    }

    /** Returns the sum of two counts. Only merging, which doubles them, gets near the limit. */
    static long counted(long count, long added) {
        if (count + added < 0) {
            throw new IllegalArgumentException(
                    "an accumulator counts up to 2^63 - 1 observations, not " + count + " and " + added + " more");
        }
        return count + added;
    }

    /** Tells whether so many observations can have this total weight. */
    static boolean canWeigh(long count, double weight) {
        return count == 0 ? weight == 0 : count > 0 && weight > 0 && weight <= 2 * HEAVIEST * (double) count;
    }

    static void stored(boolean valid, Object restored) throws InvalidObjectException {
        if (!valid) {
            throw new InvalidObjectException(
                    "this stored " + restored.getClass().getSimpleName() + " is damaged");
        }
    }

    private static IllegalArgumentException refusal(String what, String demand, double value) {
        return new IllegalArgumentException(what + " must be " + demand + ", not " + Labels.number(value));
    }
}
