package dev.vecbridge.io.mesh;

/** Brings colours to 0..1 where a file doesn't say whether they run to 1 or to 255. */
final class ColorScale {
    private static final int ALPHA = 3;

    /** Fractions up to this are colours brighter than white. As bytes, all would be nearly black. */
    private static final double BRIGHTEST_FRACTION = 16;

    private ColorScale() {}

    /** Tells whether the numbers look like bytes, although they were written or declared as fractions. */
    static boolean looksLikeBytes(Channel colors) {
        boolean whole = true;
        for (int entry = 0; entry < colors.count(); entry++) {
            for (int field = 0; field < ALPHA; field++) {
                double value = colors.value(entry, field);
                if (value < 0 || value > 255) {
                    return false;
                }
                whole &= Double.isNaN(value) || value == Math.rint(value);
            }
        }
        return whole ? brightest(colors, 0, ALPHA + 1) > 1 : brightest(colors, 0, ALPHA) > BRIGHTEST_FRACTION;
    }

    /** Divides by 255, unless nothing is above 1. Alpha is often a fraction beside bytes, so it is judged alone. */
    static void fromBytes(Channel colors) {
        if (brightest(colors, 0, ALPHA + 1) > 1) {
            colors.divide(brightest(colors, ALPHA, ALPHA + 1) > 1 ? ALPHA + 1 : ALPHA, 255);
        }
    }

    private static double brightest(Channel colors, int fromField, int toField) {
        double brightest = 0;
        for (int entry = 0; entry < colors.count(); entry++) {
            for (int field = fromField; field < toField; field++) {
                double value = colors.value(entry, field);
                brightest = value > brightest ? value : brightest;
            }
        }
        return brightest;
    }
}
