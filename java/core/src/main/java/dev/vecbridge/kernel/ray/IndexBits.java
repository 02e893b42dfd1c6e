package dev.vecbridge.kernel.ray;

/** Keeps an index among fields of real numbers, as the bits of an integer of their width. */
public final class IndexBits {
    private IndexBits() {}

    /** Returns the field with the bits of an index. */
    public static float asFloat(int index) {
        return Float.intBitsToFloat(index);
    }

    /** Returns the field with the bits of an index. */
    public static double asDouble(int index) {
        return Double.longBitsToDouble(index);
    }

    /** Returns the index in a field. */
    public static int of(float field) {
        return Float.floatToRawIntBits(field);
    }

    /** Returns the index in a field. */
    public static int of(double field) {
        return (int) Double.doubleToRawLongBits(field);
    }
}
