package dev.vecbridge.stats;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Edges at equal distances. They are computed in decimal, so the fourth edge of tenths is 0.3 and not three times 0.1,
 * and a value that prints like an edge falls in the bin that starts there.
 *
 * @param start the edge with index 0
 * @param end the edge with index {@code steps}
 * @param steps the number of bins between them
 */
record BinEdges(double start, double end, int steps) implements Serializable {
    /** A bin this many widths from 0 still holds thousands of doubles. */
    private static final double FARTHEST = 1e12;

    BinEdges {
        // Makes equal edges of 0 and -0.
        start += 0.0;
        end += 0.0;
        Checks.range(start, end);
        Checks.positive("the number of bins", steps);
        double width = (end - start) / steps;
        if (!(width >= Double.MIN_NORMAL && Math.max(Math.abs(start), Math.abs(end)) / width <= FARTHEST)) {
            throw new IllegalArgumentException(
                    steps + " bins from " + start + " to " + end + " are too narrow for doubles");
        }
    }

    double edge(long index) {
        BigDecimal first = BigDecimal.valueOf(start);
        BigDecimal offset = BigDecimal.valueOf(end).subtract(first).multiply(BigDecimal.valueOf(index));
        return first.add(offset.divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128))
                .doubleValue();
    }

    /** Tells whether {@link #indexOf} can give an index, for edges that start at 0. */
    boolean reaches(long index) {
        double widths = Math.abs((double) index) - 1;
        return widths <= FARTHEST && Double.isFinite(widths * (end / steps));
    }

    /** Returns the index of the last edge that isn't above a value. */
    long indexOf(double value) {
        double width = (end - start) / steps;
        boolean inside = value >= start && value <= end;
        if (!inside && !(Math.abs(value) / width <= FARTHEST && Double.isFinite(Math.abs(value) + width))) {
            throw new IllegalArgumentException(value + " is too far from 0 for bins of width " + width);
        }
        double place = (value - start) / width;
        long nearest = Math.round(place);
        // Rounding moves the place by far less than this.
        if (Math.abs(place - (double) nearest) > 0.01) {
            return (long) Math.floor(place);
        }
        return value >= edge(nearest) ? nearest : nearest - 1;
    }
}
