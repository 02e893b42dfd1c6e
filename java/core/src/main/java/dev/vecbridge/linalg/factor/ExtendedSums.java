package dev.vecbridge.linalg.factor;

import dev.vecbridge.math.internal.Scalars;

/**
 * Sums of products in twice the precision of a {@code double}, as Ogita, Rump and Oishi compute them. The error of a
 * product comes from Dekker's splitting, because {@link Math#fma} is very slow on a CPU without the instruction.
 */
final class ExtendedSums {
    private static final double SPLITTER = 0x1p27 + 1;

    private final double[] high;
    private final double[] low;

    /** Creates this many sums, all zero. */
    ExtendedSums(int count) {
        high = new double[count];
        low = new double[count];
    }

    /** Adds {@code x y} to one sum. */
    void add(int index, double x, double y) {
        double product = x * y;
        double xHigh = upperHalf(x);
        double yHigh = upperHalf(y);
        double xLow = x - xHigh;
        double yLow = y - yHigh;
        double productError = xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
        low[index] += Scalars.sumError(high[index], product) + productError;
        high[index] += product;
    }

    /** Adds a term to each sum, or with a sign of -1 subtracts it. */
    void addAll(double[] terms, double sign) {
        for (int i = 0; i < high.length; i++) {
            double term = sign * terms[i];
            low[i] += Scalars.sumError(high[i], term);
            high[i] += term;
        }
    }

    double get(long index) {
        return high[(int) index] + low[(int) index];
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }
}
