package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;

import dev.vecbridge.math.internal.Scalars;

/**
 * A sum of products with about twice the digits of a {@code double}, which knows when those aren't enough. Each
 * rounding error is recovered and added apart (Ogita, Rump and Oishi, 2005). Where there is none, as on a grid, even a
 * zero is certain. A sum that stays in one method isn't allocated.
 */
public final class Sum {
    private double high;
    private double low;

    /** The magnitudes that went into {@link #low}. What that has lost is below 2^-48 of them. */
    private double doubt;

    /** Tells whether products of four such numbers, or of their differences, stay in range with their errors. */
    static boolean isTame(double value) {
        double size = abs(value);
        return size < 0x1p190 && (size > 0x1p-190 || size == 0);
    }

    /** Adds a number. */
    public Sum add(double term) {
        note(Scalars.sumError(high, term));
        high += term;
        return this;
    }

    /** Adds {@code a * b}. */
    Sum add(double a, double b) {
        require(isTame(a) && isTame(b));
        return addProduct(a, b);
    }

    /** Adds {@code (a - b) * (c - d)}. */
    public Sum add(double a, double b, double c, double d) {
        require(isTame(a) && isTame(b) && isTame(c) && isTame(d));
        note(Scalars.sumError(a, -b) * (c - d));
        note(Scalars.sumError(c, -d) * (a - b));
        return addProduct(a - b, c - d);
    }

    /** Adds {@code (a - b) * factor}. */
    public Sum add(double a, double b, Sum factor) {
        require(isTame(a) && isTame(b));
        note(Scalars.sumError(a, -b) * factor.high);
        low += (a - b) * factor.low;
        doubt += abs(a - b) * factor.doubt;
        return addProduct(a - b, factor.high);
    }

    /** Returns the sum to within 2 ULPs, or roughly, to seven digits. It is NaN if it may not have those. */
    public double value(boolean roughly) {
        double total = high + low;
        return abs(total) >= (roughly ? 0x1p-24 : 8) * doubt ? total : Double.NaN;
    }

    /**
     * Returns a sum of so many short sums to a relative 2^-45, or else NaN. Each adds to what {@link #low} may lose.
     */
    public double valueOfMany(long count) {
        double total = high + low;
        return abs(total) >= (8 + (count / 8.0)) * doubt ? total : Double.NaN;
    }

    private Sum addProduct(double a, double b) {
        double product = a * b;
        note(Math.fma(a, b, -product));
        return add(product);
    }

    private void note(double error) {
        low += error;
        doubt += abs(error);
    }

    private void require(boolean inRange) {
        if (!inRange) {
            doubt = Double.NaN;
        }
    }
}
