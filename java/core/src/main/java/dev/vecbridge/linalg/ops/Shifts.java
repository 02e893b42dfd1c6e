package dev.vecbridge.linalg.ops;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A power of two for each row, or each column, by which to scale it exactly. Nearly always, all are 1. */
public final class Shifts {
    /** Leaves all as it is. */
    public static final Shifts NONE = new Shifts(new int[0]);

    private final int[] exponents;

    private Shifts(int[] exponents) {
        this.exponents = exponents;
    }

    /** Returns the shifts with the given exponents. */
    public static Shifts of(int count, IntUnaryOperator exponent) {
        int[] exponents = NONE.exponents;
        for (int i = 0; i < count; i++) {
            int value = exponent.applyAsInt(i);
            if (value != 0) {
                exponents = exponents.length == 0 ? new int[count] : exponents;
                exponents[i] = value;
            }
        }
        return new Shifts(exponents);
    }

    /** Returns the exponent of a number, right for subnormal ones too, and 0 for zero, infinity and NaN. */
    public static int exponent(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        return Math.abs(value) < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p64) - 64 : Math.getExponent(value);
    }

    /** Tells whether nothing is scaled. */
    public boolean isNone() {
        return exponents.length == 0;
    }

    /** Returns one exponent. */
    public int get(long index) {
        return isNone() ? 0 : exponents[(int) index];
    }

    /** Returns the shifts that undo these. */
    public Shifts negated() {
        return of(exponents.length, i -> -exponents[i]);
    }

    /** Returns the exponent of the product of all factors. */
    public long sum() {
        return Arrays.stream(exponents).asLongStream().sum();
    }
}
