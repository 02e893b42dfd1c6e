package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.Reduction;
import dev.vecbridge.kernel.dense.Total;

/** Sums and norms that neither overflow nor underflow on the way to a result that is in range. */
public final class FloatNorms {
    /** A sum of squares above this has lost nothing that matters to underflow. */
    private static final double SAFE_SUM = Float.MIN_NORMAL / (FloatRange.EPSILON * FloatRange.EPSILON);

    private FloatNorms() {}

    /** Returns the sum of the products of the entries. */
    public static double dot(FloatBlock a, FloatBlock b) {
        double dot = FloatEntries.reduce(Reduction.DOT, a, b);
        if (Double.isFinite(dot)) {
            return dot;
        }
        int shiftA = unitShift(a);
        int shiftB = unitShift(b);
        return Math.scalb(shiftedDot(a, shiftA, b, shiftB), -shiftA - shiftB);
    }

    /** Returns the sum of the entries, divided by a number. */
    public static double sum(FloatBlock a, double divisor) {
        double sum = FloatEntries.reduce(Reduction.SUM, a, a);
        if (Double.isFinite(sum)) {
            return sum / divisor;
        }
        return Math.scalb(shiftedDot(a, -64, a.constant(1), 0) / divisor, 64);
    }

    /** Returns the root of the sum of squares. */
    public static double euclidean(FloatBlock a) {
        double sum = FloatEntries.reduce(Reduction.DOT, a, a);
        if (sum >= SAFE_SUM && sum < Double.POSITIVE_INFINITY) {
            return Math.sqrt(sum);
        }
        float largest = FloatEntries.largest(a);
        int shift = -Shifts.exponent(largest);
        return largest == 0 ? 0 : Math.scalb(Math.sqrt(shiftedDot(a, shift, a, shift)), -shift);
    }

    /** Scales to length 1, in place. Zero stays zero. */
    public static void normalize(FloatBlock c) {
        float length = (float) euclidean(c);
        if (length < Float.MIN_NORMAL || length > Float.MAX_VALUE) {
            FloatRange.shift(c, unitShift(c));
            length = (float) euclidean(c);
        }
        FloatEntries.divide(c, length == 0 ? 1 : length);
    }

    /** Returns the greatest sum of magnitudes in a column. */
    public static double columnSum(FloatBlock a) {
        double largest = 0;
        for (long j = 0; j < a.columns() && a.rows() > 0; j++) {
            largest = Math.max(largest, FloatEntries.reduce(Reduction.SUM_ABS, a.column(j), a.column(j)));
        }
        return largest;
    }

    private static int unitShift(FloatBlock a) {
        return -Shifts.exponent(FloatEntries.largest(a));
    }

    private static double shiftedDot(FloatBlock a, int shiftA, FloatBlock b, int shiftB) {
        Total sum = new Total(Reduction.SUM);
        for (long j = 0; j < a.columns(); j++) {
            for (long i = 0; i < a.rows(); i++) {
                double x = a.get(i, j);
                double y = b.get(i, j);
                sum.add(Math.scalb(x, shiftA) * Math.scalb(y, shiftB));
            }
        }
        return sum.value();
    }
}
