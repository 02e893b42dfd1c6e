package dev.vecbridge.kernel.color;

/** Cube and fifth roots to within 7%: the bits of a positive number are nearly its logarithm, so they are divided. */
final class Roots {
    private Roots() {}

    static void guess(float[] x, float[] roots, int degree, int length) {
        long bias = bias(Float.floatToRawIntBits(1), degree);
        for (int i = 0; i < length; i++) {
            roots[i] = Float.intBitsToFloat((int) (divide(Float.floatToRawIntBits(x[i]), degree) + bias));
        }
    }

    static void guess(double[] x, double[] roots, int degree, int length) {
        long bias = bias(Double.doubleToRawLongBits(1), degree);
        for (int i = 0; i < length; i++) {
            roots[i] = Double.longBitsToDouble(divide(Double.doubleToRawLongBits(x[i]), degree) + bias);
        }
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
