package dev.vecbridge.stats;

import java.util.random.RandomGenerator;

/**
 * The numbers between two finite ends. It holds at least one {@code double}.
 *
 * @param min the lower end
 * @param max the upper end
 * @param includesMin whether the lower end belongs to it
 * @param includesMax whether the upper end does
 */
public record Interval(double min, double max, boolean includesMin, boolean includesMax) implements Sampleable<Double> {
    /** Creates an interval, or throws {@link IllegalArgumentException} if it is empty or an end isn't finite. */
    public Interval {
        Checks.finite("the minimum", min);
        Checks.finite("the maximum", max);
        if ((includesMin ? min : Math.nextUp(min)) > (includesMax ? max : Math.nextDown(max))) {
            throw new IllegalArgumentException("the interval from " + min + " to " + max + " holds no number");
        }
    }

    /** Returns [min, max]. */
    public static Interval closed(double min, double max) {
        return new Interval(min, max, true, true);
    }

    /** Returns (min, max). */
    public static Interval open(double min, double max) {
        return new Interval(min, max, false, false);
    }

    /** Returns [min, max). */
    public static Interval closedOpen(double min, double max) {
        return new Interval(min, max, true, false);
    }

    /** Returns (min, max]. */
    public static Interval openClosed(double min, double max) {
        return new Interval(min, max, false, true);
    }

    /** Tells whether a number belongs to it. */
    public boolean contains(double x) {
        return (includesMin ? x >= min : x > min) && (includesMax ? x <= max : x < max);
    }

    /** Returns the distance between the ends. */
    public double length() {
        return max - min;
    }

    /** Draws uniformly, and never an end that is left out. */
    @Override
    public Double sample(RandomGenerator random) {
        double share = random.nextDouble();
        // The length may overflow, but a weighted mean of the ends can't.
        double x = Double.isFinite(length()) ? min + share * length() : (1 - share) * min + share * max;
        return Math.min(Math.max(x, includesMin ? min : Math.nextUp(min)), includesMax ? max : Math.nextDown(max));
    }

    /** Returns a text such as {@code [0, 2.5)}. */
    @Override
    public String toString() {
        return (includesMin ? "[" : "(") + Labels.number(min) + ", " + Labels.number(max) + (includesMax ? "]" : ")");
    }
}
