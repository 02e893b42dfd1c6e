package dev.vecbridge.color.internal;

/** Cube and fifth roots to within 7%: the bits of a positive number are nearly its logarithm, so they are divided. */
final class Roots {
    private Roots() {}

    static float guess(float x, int degree) {
        long bias = bias(Float.floatToRawIntBits(1), degree);
        return Float.intBitsToFloat((int) (divide(Float.floatToRawIntBits(x), degree) + bias));
    }

    static double guess(double x, int degree) {
        long bias = bias(Double.doubleToRawLongBits(1), degree);
        return Double.longBitsToDouble(divide(Double.doubleToRawLongBits(x), degree) + bias);
    }

    /** By the shifts that SIMD needs, to give the same bits. */
    private static long divide(long bits, int degree) {
        long part = (bits >> 4) + (bits >> (degree == 3 ? 2 : 3));
        part += part >> 4;
        part += part >> 8;
        return part + (part >> 16);
    }

    private static long bias(long bitsOfOne, int degree) {
        return bitsOfOne / degree * (degree - 1);
    }
}
