package dev.vecbridge.kernel.color;

/** Cube and fifth roots to within 7%: the bits of a positive number are nearly its logarithm, so they are divided. */
final class Roots {
    private Roots() {}

    static float guess(float x, int degree) {
        return Float.intBitsToFloat((int) divide(Float.floatToRawIntBits(x), Float.floatToRawIntBits(1), degree));
    }

    static double guess(double x, int degree) {
        return Double.longBitsToDouble(divide(Double.doubleToRawLongBits(x), Double.doubleToRawLongBits(1), degree));
    }

    /** By the shifts that SIMD needs, to give the same bits. */
    private static long divide(long bits, long bitsOfOne, int degree) {
        long part = (bits >> 4) + (bits >> (degree == 3 ? 2 : 3));
        part += part >> 4;
        part += part >> 8;
        part += part >> 16;
        return part + bitsOfOne / degree * (degree - 1);
    }
}
