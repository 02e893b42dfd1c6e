package dev.vecbridge.math;

import dev.vecbridge.math.internal.Functions;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * An immutable complex number {@code re + im·i}. Functions with several values return the principal one; on the
 * negative real axis, the sign of a zero imaginary part picks the side.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complexf(float re, float im) implements Serializable {
    /** The number 0. */
    public static final Complexf ZERO = new Complexf(0, 0);

    /** The number 1. */
    public static final Complexf ONE = new Complexf(1, 0);

    /** The imaginary unit. */
    public static final Complexf I = new Complexf(0, 1);

    /** Returns the number with this modulus and argument. */
    public static Complexf fromPolar(float abs, Angle arg) {
        return polar(abs, arg.radians());
    }

    /** Returns the sum. */
    public Complexf add(Complexf other) {
        return new Complexf(re + other.re, im + other.im);
    }

    /** Returns the sum with a real number. */
    public Complexf add(float scalar) {
        return new Complexf(re + scalar, im);
    }

    /** Returns the difference. */
    public Complexf sub(Complexf other) {
        return new Complexf(re - other.re, im - other.im);
    }

    /** Returns the difference from a real number. */
    public Complexf sub(float scalar) {
        return new Complexf(re - scalar, im);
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

    /** Returns the quotient, with no overflow or underflow on the way. A divisor of zero gives NaNs. */
    public Complexf div(Complexf other) {
        int up = exponent();
        int down = other.exponent();
        Complexd divisor = other.toDouble().scalb(-down);
        Complexd quotient = toDouble().scalb(-up).mul(divisor.conjugate()).div(divisor.absSquared());
        return quotient.scalb(up - down).toFloat();
    }

    /** Returns the quotient by a real number. */
    public Complexf div(float scalar) {
        return new Complexf(re / scalar, im / scalar);
    }

    /** Returns one over this number. Zero gives NaNs. */
    public Complexf inverse() {
        return ONE.div(this);
    }

    /** Returns the negative. */
    public Complexf negate() {
        return new Complexf(-re, -im);
    }

    /** Returns the number with the opposite imaginary part. */
    public Complexf conjugate() {
        return new Complexf(re, -im);
    }

    /** Returns the modulus, with no overflow or underflow on the way. */
    public float abs() {
        return toVector().length();
    }

    /** Returns the square of the modulus. */
    public float absSquared() {
        return toVector().lengthSquared();
    }

    /** Returns the argument, in (-180°, 180°]. That of zero is 0. */
    public Angle arg() {
        return Angle.atan2(im, re);
    }

    /** Returns the square root whose real part isn't negative. */
    public Complexf sqrt() {
        int half = exponent() / 2;
        Complexd scaled = toDouble().scalb(-2 * half);
        // Only the larger part comes from a sum. The smaller would cancel, so it comes from their product.
        double larger = Math.scalb(Math.sqrt((scaled.abs() + Math.abs(scaled.re())) / 2), half);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return new Complexd(re < 0 ? smaller : larger, Math.copySign(re < 0 ? larger : smaller, im)).toFloat();
    }

    /** Returns e to the power of this number. */
    public Complexf exp() {
        double modulus = Math.exp(re);
        if (Double.isFinite(modulus) || im == 0) {
            return polar(modulus, im);
        }
        // The parts may be in range even though the modulus isn't.
        double root = Math.exp(re / 2.0);
        return new Complexd(Math.cos(im) * root * root, Math.sin(im) * root * root).toFloat();
    }

    /** Returns the natural logarithm, whose imaginary part is from -π to π. */
    public Complexf log() {
        double larger = Math.max(Math.abs(re), Math.abs(im));
        double smaller = Math.min(Math.abs(re), Math.abs(im));
        double ratio = larger == 0 ? 0 : smaller / larger;
        // Near the unit circle the logarithm is small, and rounding the modulus first would take all its digits.
        double logModulus = larger > 0.5 && larger < 2
                ? Math.log1p(Scalars.differenceOfProducts(larger - 1, larger + 1, -smaller, smaller)) / 2
                : Math.log(larger) + Math.log1p(ratio * ratio) / 2;
        return new Complexd(logModulus, Math.atan2(im, re)).toFloat();
    }

    /** Returns this number to a real power. Zero to the power of zero is 1. */
    public Complexf pow(float exponent) {
        double modulus = toDouble().abs();
        return Double.isInfinite(modulus)
                ? pow(new Complexf(exponent, 0))
                : polar(Math.pow(modulus, exponent), Math.atan2(im, re) * exponent);
    }

    /** Returns this number to a complex power. Zero to the power of zero is 1. */
    public Complexf pow(Complexf exponent) {
        if (toVector().isZero() && (exponent.im == 0 || exponent.re > 0)) {
            return pow(exponent.re);
        }
        return toDouble().log().mul(exponent.toDouble()).exp().toFloat();
    }

    /** Returns the sine. */
    public Complexf sin() {
        return new Complexd(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)).toFloat();
    }

    /** Returns the cosine. */
    public Complexf cos() {
        return new Complexd(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)).toFloat();
    }

    /** Returns the vector (re, im). */
    public Vec2f toVector() {
        return new Vec2f(re, im);
    }

    /** Tells whether either part is NaN. */
    public boolean hasNaN() {
        return toVector().hasNaN();
    }

    /** Tells whether neither part is infinite or NaN. */
    public boolean isFinite() {
        return toVector().isFinite();
    }

    /** Tells whether neither part differs from that of {@code other} by more than {@code tolerance}. */
    public boolean isClose(Complexf other, double tolerance) {
        return toVector().isClose(other.toVector(), tolerance);
    }

    /** Returns the nearest value with {@code float} components. */
    public Complexf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Complexd toDouble() {
        return new Complexd(Scalars.toDouble(re), Scalars.toDouble(im));
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Complexf parse(CharSequence text) {
        Parser in = new Parser(text, "Complexf", 2);
        return new Complexf(in.nextFloat(), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Complexf", re, im);
    }

    Complexf scalb(int exponent) {
        return new Complexf(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }

    private int exponent() {
        return Functions.exponent(toVector().abs().maxComponent());
    }

    /** A real number stays real, even an infinite one. */
    private static Complexf polar(double abs, double radians) {
        return new Complexd(abs * Math.cos(radians), radians == 0 ? radians : abs * Math.sin(radians)).toFloat();
    }
}
