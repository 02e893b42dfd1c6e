package dev.vecbridge.geometry.internal;

/**
 * The steps of the triangle test that differ by precision. They give the same bits as {@code triangle.h}, and need no
 * fused multiply-add, which Java emulates very slowly where the CPU has none.
 */
public final class Products {
    private Products() {}

    /** Returns {@code a * b - c * d}, rounded once. */
    public static double difference(float a, float b, float c, float d) {
        return (double) a * b - (double) c * d;
    }

    /** Returns {@code a * b - c * d}, never with the wrong sign. Swapping the products negates it exactly. */
    public static double difference(double a, double b, double c, double d) {
        return (a * b - c * d) + (roundingError(a, b) - roundingError(c, d));
    }

    /** Returns the factor that keeps a {@link #difference} of numbers up to this size in range: floats need none. */
    public static float scale(float largest) {
        return 1;
    }

    /**
     * Returns the power of two that keeps a {@link #difference} of numbers up to this size, and its square, in range.
     */
    public static double scale(double largest) {
        if (largest > 0x1p150) {
            return largest > 0x1p600 ? 0x1p-820 : 0x1p-380;
        }
        return largest < 0x1p-600 ? 0x1p860 : largest < 0x1p-150 ? 0x1p420 : 1;
    }

    /** What rounding takes from a product (Dekker, 1971). */
    private static double roundingError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static double upperHalf(double value) {
        double spread = value * (0x1p27 + 1);
        return spread - (spread - value);
    }
}
