package dev.vecbridge.math;

/** Sines, cosines and arc sines that will be rounded to {@code float}. */
final class FloatSines {
    // twin: drop
    /** Up to here, a polynomial that is inlined gives 11 digits, several times as fast as a call gives 16. */
    private static final double LIMIT = 0x1p20;

    /** π in three parts, the first two so short that their multiples are exact. */
    private static final double PI_HIGH = 0x1.921fb54p1;

    private static final double PI_MIDDLE = Math.PI - PI_HIGH;
    private static final double PI_LOW = 0x1.1a62633145c07p-53;
    // twin: end

    private FloatSines() {}

    static double sin(double x) {
        // twin: drop
        if (Math.abs(x) < LIMIT) {
            double halfTurns = Math.rint(x * (1 / Math.PI));
            return sign(halfTurns) * series(rest(x, halfTurns));
        }
        // twin: end
        return Math.sin(x);
    }

    /** As {@link #sin}, with less work up to a quarter turn and more beyond. */
    static double sinOfSmall(double x) {
        // twin: drop
        if (Math.abs(x) <= Math.PI / 2) {
            return series(x);
        }
        // twin: end
        return Math.sin(x);
    }

    static double cos(double x) {
        // twin: drop
        if (Math.abs(x) < LIMIT) {
            double halfTurns = Math.rint(x * (1 / Math.PI) + 0.5);
            return sign(halfTurns) * series(rest(x, halfTurns - 0.5));
        }
        // twin: end
        return Math.cos(x);
    }

    /** Returns the arc sine of half the chord between two unit vectors that are at most a quarter turn apart. */
    static double halfArc(double halfChord) {
        // twin: drop
        if (halfChord < 0.75) {
            // Twice the arc tangent of the half angle's tangent, which is below 0.46, by its continued fraction.
            double tangent = halfChord / (1 + Math.sqrt(1 - halfChord * halfChord));
            double z = tangent * tangent;
            return 2
                    * tangent
                    * (135135 + z * (173250 + z * (53487 + z * 2304)))
                    / (135135 + z * (218295 + z * (99225 + z * 11025)));
        }
        // twin: end
        return Math.asin(halfChord);
    }
    // twin: drop

    /** Returns -1 to the power of a whole number. */
    private static double sign(double exponent) {
        return 1 - 2 * Math.abs(exponent - 2 * Math.rint(exponent / 2));
    }

    private static double rest(double x, double halfTurns) {
        return x - halfTurns * PI_HIGH - halfTurns * PI_MIDDLE - halfTurns * PI_LOW;
    }

    /** Returns the sine of at most a quarter turn. */
    private static double series(double r) {
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = 1 - r2 * (1 / 6.0) + r4 * (1 / 120.0 - r2 * (1 / 5040.0));
        double high = 1 / 362880.0 - r2 * (1 / 39916800.0) + r4 * (1 / 6227020800.0 - r2 * (1 / 1307674368000.0));
        return r * (low + r4 * r4 * high);
    }
    // twin: end
}
