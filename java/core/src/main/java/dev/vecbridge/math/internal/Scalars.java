package dev.vecbridge.math.internal;

/** The scalar steps that need a different method in each precision. As overloads, they let all callers be twins. */
public final class Scalars {
    private Scalars() {}

    /** Widens. It is a method so that a twin, which narrows instead, can be derived from the call. */
    public static double toDouble(float value) {
        return value;
    }

    /** Narrows. */
    public static float toFloat(double value) {
        return (float) value;
    }

    /** Returns the correctly rounded square root. */
    public static float sqrt(float value) {
        return (float) Math.sqrt(value);
    }

    /** Returns the correctly rounded square root. */
    public static double sqrt(double value) {
        return Math.sqrt(value);
    }

    /**
     * Given the sum of the squares of up to four components as first computed, returns a power of two to multiply them
     * by so that the sum neither overflows nor loses digits to underflow: 1 if it did neither. The C kernels use the
     * same numbers, in {@code range.h}.
     */
    public static float rangeScale(float sumOfSquares) {
        return sumOfSquares < 0x1p-100f ? 0x1p100f : sumOfSquares > 0x1p126f ? 0x1p-66f : 1;
    }

    /** As {@link #rangeScale(float)}. */
    public static double rangeScale(double sumOfSquares) {
        return sumOfSquares < 0x1p-900 ? 0x1p700 : sumOfSquares > 0x1p1020 ? 0x1p-514 : 1;
    }

    /** Returns a number that is negative if {@link #rangeScale(float)} may not be 1. It has no branch. */
    public static int rangeDoubt(float sumOfSquares) {
        int bits = Float.floatToRawIntBits(sumOfSquares);
        return (bits - ((127 - 100) << 23)) | (((127 + 126) << 23) - bits);
    }

    /** As {@link #rangeDoubt(float)}. */
    public static int rangeDoubt(double sumOfSquares) {
        int exponent = (int) (Double.doubleToRawLongBits(sumOfSquares) >>> 52);
        return (exponent - (1023 - 900)) | (1023 + 1019 - exponent);
    }

    /** Returns a number that is negative if a value is infinite or NaN. It has no branch. */
    public static int finiteDoubt(double value) {
        return 0x7fe - (int) (exponentBits(value) >>> 52);
    }

    /** Returns the bits of a number's exponent, in their place. Their maximum costs less than that of magnitudes. */
    public static int exponentBits(float value) {
        return Float.floatToRawIntBits(value) & (0xff << 23);
    }

    /** As {@link #exponentBits(float)}. */
    public static long exponentBits(double value) {
        return Double.doubleToRawLongBits(value) & (0x7ffL << 52);
    }

    /** Returns the power of two, itself normal, that brings a number with these {@link #exponentBits} nearest to 1. */
    public static float unitScale(int exponentBits) {
        return Float.intBitsToFloat(Math.max((0xfe << 23) - exponentBits, 1 << 23));
    }

    /** As {@link #unitScale(int)}. */
    public static double unitScale(long exponentBits) {
        return Double.longBitsToDouble(Math.max((0x7feL << 52) - exponentBits, 1L << 52));
    }

    /**
     * Returns a diagonal entry of a rotation matrix, which is both {@code 1 - across} and {@code along - 1}. The
     * smaller of the two has the smaller rounding error. {@code mat4_compose.c} does the same.
     */
    public static float rotationDiagonal(float across, float along) {
        return along < across ? along - 1 : 1 - across;
    }

    /** As {@link #rotationDiagonal(float, float)}. */
    public static double rotationDiagonal(double across, double along) {
        return along < across ? along - 1 : 1 - across;
    }

    /** Returns what rounding takes from {@code a + b} (Knuth's two-sum): NaN if that overflows. */
    public static double sumError(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** Returns {@code a * b - c * d} without cancellation: the products of floats are exact as doubles. */
    public static float differenceOfProducts(float a, float b, float c, float d) {
        return (float) ((double) a * b - (double) c * d);
    }

    /** Returns {@code a * b - c * d} within 1.5 ULP, by Kahan's method of recovering one product's rounding error. */
    public static double differenceOfProducts(double a, double b, double c, double d) {
        double result = quickDifferenceOfProducts(a, b, c, d);
        return Double.isFinite(result) ? result : differenceOfHugeProducts(a, b, c, d);
    }

    private static double differenceOfHugeProducts(double a, double b, double c, double d) {
        double scale = 0x1p-513;
        double scaled = quickDifferenceOfProducts(a * scale, b * scale, c * scale, d * scale);
        return Double.isNaN(scaled) ? a * b - c * d : scaled / scale / scale;
    }

    /** As {@link #differenceOfProducts(double, double, double, double)}, but not finite if a product overflows. */
    public static double quickDifferenceOfProducts(double a, double b, double c, double d) {
        double cd = c * d;
        return Math.fma(a, b, -cd) + Math.fma(-c, d, cd);
    }
}
