package dev.vecbridge.math.internal;

/** The functions of real numbers that {@link Math} lacks. Callers in single precision round the results. */
public final class Functions {
    private static final double LN_2 = Math.log(2);

    /** From here on 1 is lost beside x², which may overflow. */
    private static final double LARGE = 0x1p28;

    private Functions() {}

    /** Tells whether two numbers differ by at most {@code tolerance}. An infinity is close to itself. */
    public static boolean isClose(double a, double b, double tolerance) {
        return a == b || Math.abs(a - b) <= tolerance;
    }

    /** Returns {@code |a - b|}, which may not fit in a {@code long}. */
    public static double gap(long a, long b) {
        long unsigned = Math.max(a, b) - Math.min(a, b);
        return unsigned >= 0 ? (double) unsigned : 2 * (double) (unsigned >>> 1);
    }

    /** Returns the mean of two numbers. Halving first would lose the last bit of the smallest ones. */
    public static double midpoint(double a, double b) {
        double sum = a + b;
        return Double.isInfinite(sum) ? a / 2 + b / 2 : sum / 2;
    }

    /** Rounds halves away from zero. Adding 0.5 first would round the number just below it up. */
    public static double round(double x) {
        double even = Math.rint(x);
        return Math.abs(x - even) == 0.5 ? x + Math.copySign(0.5, x) : even;
    }

    /** Returns the remainder with the sign of {@code y}, rounded once. */
    public static double floorMod(double x, double y) {
        double remainder = x % y;
        return remainder != 0 && (remainder < 0) != (y < 0) ? remainder + y : Math.copySign(remainder, y);
    }

    /** Returns the cubic step between two different edges. */
    public static double smoothstep(double edge0, double edge1, double x) {
        double scale = Double.isInfinite(edge1 - edge0) ? 0.5 : 1;
        double t = Math.clamp((x * scale - edge0 * scale) / (edge1 * scale - edge0 * scale), 0, 1);
        return t * t * (3 - 2 * t);
    }

    /** Returns the e for which {@code |x| / 2^e} is in [0.5, 1), subnormal numbers included; 0 if there is none. */
    public static int exponent(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return 0;
        }
        return Math.abs(x) < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 53 : Math.getExponent(x) + 1;
    }

    /** Returns the logarithm to any base. The plain quotient makes 2.9999999999999996 of 1000 to base 10. */
    public static double log(double x, double base) {
        double quotient = Math.log(x) / Math.log(base);
        double whole = Math.rint(quotient);
        boolean power = Math.abs(quotient - whole) <= 4 * Math.ulp(whole) && Math.pow(base, whole) == x;
        return power ? whole : quotient;
    }

    /** Returns the inverse hyperbolic sine. As in the next two, {@code log1p} keeps the digits of a small result. */
    public static double asinh(double x) {
        double a = Math.abs(x);
        return Math.copySign(a > LARGE ? Math.log(a) + LN_2 : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a))), x);
    }

    /** Returns the inverse hyperbolic cosine. */
    public static double acosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        return x > LARGE ? Math.log(x) + LN_2 : Math.log1p((x - 1) + Math.sqrt((x - 1) * (x + 1)));
    }

    /** Returns the inverse hyperbolic tangent. */
    public static double atanh(double x) {
        double a = Math.abs(x);
        return Math.copySign(Math.log1p(2 * a / (1 - a)) / 2, x);
    }
}
