package dev.vecbridge.linalg.factor;

import dev.vecbridge.linalg.ops.Shifts;

/**
 * A product of many numbers, with an exponent that can't overflow.
 *
 * @param fraction the sign and the digits
 * @param exponent the power of two that they are to be multiplied by
 */
public record ScaledProduct(double fraction, long exponent) {
    /** Returns this with one more factor. */
    public ScaledProduct times(double factor) {
        int shift = Shifts.exponent(factor);
        double product = fraction * Math.scalb(factor, -shift);
        int carry = Shifts.exponent(product);
        return new ScaledProduct(Math.scalb(product, -carry), exponent + shift + carry);
    }

    /** Returns the product, which may overflow or underflow. */
    public double value() {
        return Math.scalb(fraction, Math.clamp(exponent, -4096, 4096));
    }

    /** Returns the natural logarithm of the magnitude. */
    public double logAbs() {
        // Near 1, the sum of two logarithms would cancel.
        return Math.abs(exponent) < 1000
                ? Math.log(Math.abs(value()))
                : Math.log(Math.abs(fraction)) + exponent * Math.log(2);
    }
}
