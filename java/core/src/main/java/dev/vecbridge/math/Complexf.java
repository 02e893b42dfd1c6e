package dev.vecbridge.math;

import dev.vecbridge.math.internal.Scalars;

/**
 * An immutable complex number {@code re + im·i}.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complexf(float re, float im) {
    /** The number 0. */
    public static final Complexf ZERO = new Complexf(0, 0);

    /** The number 1. */
    public static final Complexf ONE = new Complexf(1, 0);

    /** The imaginary unit. */
    public static final Complexf I = new Complexf(0, 1);

    /** Returns the sum. */
    public Complexf add(Complexf other) {
        return new Complexf(re + other.re, im + other.im);
    }

    /** Returns the difference. */
    public Complexf sub(Complexf other) {
        return new Complexf(re - other.re, im - other.im);
    }

    /** Returns the product. Neither of its parts suffers from cancellation. */
    public Complexf mul(Complexf other) {
        return new Complexf(
                Scalars.differenceOfProducts(re, other.re, im, other.im),
                Scalars.differenceOfProducts(re, other.im, -im, other.re));
    }

    /** Returns the product with a real number. */
    public Complexf mul(float scalar) {
        return new Complexf(re * scalar, im * scalar);
    }

    /** Returns the number with the opposite imaginary part. */
    public Complexf conjugate() {
        return new Complexf(re, -im);
    }

    /** Returns the modulus, with no overflow or underflow on the way. */
    public float abs() {
        return new Vec2f(re, im).length();
    }
}
