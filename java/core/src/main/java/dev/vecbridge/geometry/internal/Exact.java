package dev.vecbridge.geometry.internal;

import java.math.BigInteger;

/**
 * A rational number, for the few inputs that rounding could get wrong. Its power of two is kept apart, so huge and tiny
 * numbers are as short as any. Nothing is reduced, since no formula here is deep enough for that to pay.
 */
public final class Exact {
    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);

    private final BigInteger numerator;

    /** Positive. */
    private final BigInteger denominator;

    private final int exponent;

    private Exact(BigInteger numerator, BigInteger denominator, int exponent) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.exponent = exponent;
    }

    /** Takes any number but NaN. An infinity counts as the power of two after the last finite one. */
    public static Exact of(double value) {
        int exponent = Math.getExponent(value) - 52;
        long digits =
                Double.isInfinite(value) ? (long) Math.copySign(0x1p52, value) : (long) Math.scalb(value, -exponent);
        int zeros = digits == 0 ? 0 : Long.numberOfTrailingZeros(digits);
        return new Exact(BigInteger.valueOf(digits >> zeros), BigInteger.ONE, exponent + zeros);
    }

    /** Returns {@code a - b}. */
    public static Exact difference(double a, double b) {
        return of(a).sub(of(b));
    }

    /** Returns the sum. */
    public Exact add(Exact other) {
        if (sign() == 0 || other.sign() == 0) {
            return sign() == 0 ? other : this;
        }
        int least = Math.min(exponent, other.exponent);
        BigInteger mine = numerator.shiftLeft(exponent - least);
        BigInteger theirs = other.numerator.shiftLeft(other.exponent - least);
        return denominator.equals(other.denominator)
                ? new Exact(mine.add(theirs), denominator, least)
                : new Exact(
                        times(mine, other.denominator).add(times(theirs, denominator)),
                        times(denominator, other.denominator),
                        least);
    }

    /** Returns the difference. */
    public Exact sub(Exact other) {
        return add(other.negate());
    }

    /** Returns the product. */
    public Exact mul(Exact other) {
        return new Exact(
                times(numerator, other.numerator), times(denominator, other.denominator), exponent + other.exponent);
    }

    /** Divides by a number that isn't zero. */
    public Exact div(Exact other) {
        BigInteger signed = other.sign() < 0 ? other.denominator.negate() : other.denominator;
        return mul(new Exact(signed, other.numerator.abs(), -other.exponent));
    }

    /** Returns the opposite. */
    public Exact negate() {
        return new Exact(numerator.negate(), denominator, exponent);
    }

    /** Returns the magnitude. */
    public Exact abs() {
        return sign() < 0 ? negate() : this;
    }

    /** Returns -1, 0 or 1. */
    public int sign() {
        return numerator.signum();
    }

    /** Returns the sign of the difference. */
    public int compare(Exact other) {
        return sub(other).sign();
    }

    /** Returns the smaller. */
    public Exact min(Exact other) {
        return compare(other) <= 0 ? this : other;
    }

    /** Returns the larger. */
    public Exact max(Exact other) {
        return compare(other) >= 0 ? this : other;
    }

    /** Returns the square root of a number that isn't negative, to the digits of a {@code double} but at any size. */
    public Exact sqrt() {
        int half = size() / 2;
        return of(Math.sqrt(scalb(-2 * half).toDouble())).scalb(half);
    }

    /** Returns the nearest {@code double}. */
    public double toDouble() {
        int shift = 64 - numerator.bitLength() + denominator.bitLength();
        BigInteger[] parts = numerator
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
        // A last bit for the remainder keeps what is above a tie from rounding like one.
        BigInteger digits = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
        return Math.scalb(sign() * digits.doubleValue(), exponent - shift);
    }

    /** As {@link #toDouble}, but only zero gives zero. */
    public double toSignedDouble() {
        double nearest = toDouble();
        return nearest == 0 ? sign() * Double.MIN_VALUE : nearest;
    }

    private int size() {
        return numerator.bitLength() - denominator.bitLength() + exponent;
    }

    private Exact scalb(int power) {
        return new Exact(numerator, denominator, exponent + power);
    }

    private static BigInteger times(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) ? a : a.multiply(b);
    }
}
