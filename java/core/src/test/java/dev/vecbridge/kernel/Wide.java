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

    public static Wide product(double a, double b) {
        return new Wide(a * b, Math.fma(a, b, -(a * b)));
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
