package dev.vecbridge.kernel.vector;

/** Differences of products without cancellation, and without {@link Math#fma}, which crawls on a CPU that lacks it. */
final class Products {
    private static final double SCALE = 0x1p-513;

    private Products() {}

    /** Returns {@code a * b - c * d}. The products of floats are exact as doubles. */
    static float difference(float a, float b, float c, float d) {
        return (float) ((double) a * b - (double) c * d);
    }

    /** Returns {@code a * b - c * d}, even where the two products overflow. */
    static double difference(double a, double b, double c, double d) {
        double result = compensated(a, b, c, d);
        if (Double.isFinite(result)) {
            return result;
        }
        double scaled = compensated(a * SCALE, b * SCALE, c * SCALE, d * SCALE);
        return Double.isFinite(scaled) ? scaled / SCALE / SCALE : a * b - c * d;
    }

    private static double compensated(double a, double b, double c, double d) {
        return (a * b - c * d) + (error(a, b) - error(c, d));
    }

    /** Returns what rounding takes from {@code a * b} (Dekker, 1971). */
    private static double error(double a, double b) {
        double aHigh = high(a);
        double bHigh = high(b);
        return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
    }

    private static double high(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) >>> 27 << 27);
    }
}
