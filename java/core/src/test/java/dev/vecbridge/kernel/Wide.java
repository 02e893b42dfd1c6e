package dev.vecbridge.kernel;

/**
 * A number of about 104 bits, as the sum of two doubles (Dekker, 1971): the reference arithmetic for both precisions.
 * It has the exponent range of a double.
 */
public record Wide(double high, double low) {
    public static final Wide ZERO = of(0);

    public static Wide of(double value) {
        return new Wide(value, 0);
    }

    /** By halves, since {@link Math#fma} takes a thousand times as long on a CPU without it. */
    public static Wide product(double a, double b) {
        double ah = upperHalf(a);
        double bh = upperHalf(b);
        return new Wide(a * b, ah * bh - a * b + ah * (b - bh) + (a - ah) * bh + (a - ah) * (b - bh));
    }

    /** Rounds to 26 bits. */
    private static double upperHalf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        long rounded = (bits + (1L << 26)) & -(1L << 27);
        return Double.longBitsToDouble(
                Double.isFinite(Double.longBitsToDouble(rounded)) ? rounded : bits & -(1L << 27));
    }

    private static Wide sum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return new Wide(sum, (a - (sum - part)) + (b - part));
    }

    public Wide add(Wide other) {
        Wide highs = sum(high, other.high);
        return sum(highs.high, highs.low + low + other.low);
    }

    public Wide sub(Wide other) {
        return add(new Wide(-other.high, -other.low));
    }

    public Wide mul(Wide other) {
        Wide highs = product(high, other.high);
        return sum(highs.high, highs.low + high * other.low + low * other.high);
    }

    public Wide mul(double factor) {
        return mul(of(factor));
    }

    public Wide div(Wide divisor) {
        double guess = high / divisor.high;
        return sum(guess, sub(divisor.mul(guess)).high / divisor.high);
    }

    public Wide sqrt() {
        double guess = Math.sqrt(high);
        return guess == 0 ? ZERO : sum(guess, sub(product(guess, guess)).high / (2 * guess));
    }
}
