package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import java.util.function.IntUnaryOperator;

/** Keeps a computation away from both ends of the exponent range, by exact scaling. */
public final class FloatRange {
    /** The distance from 1 to the next number. */
    public static final float EPSILON = Math.ulp(1f);

    /** Below this exponent, what is left after cancellation may be subnormal. */
    private static final int LOW = Float.MIN_EXPONENT / 2;

    /** Above this one, long sums may overflow. */
    private static final int HIGH = Float.MAX_EXPONENT - 24;

    private FloatRange() {}

    /**
     * Returns the shift that makes numbers up to this exponent safe to add and to multiply by factors near 1. It goes
     * down no further than it must, since that can lose the smallest entries.
     */
    public static int safe(int exponent) {
        return exponent < LOW ? -exponent : Math.min(0, HIGH - exponent);
    }

    /** Returns the shift that makes numbers up to this exponent safe to multiply by each other too. */
    public static int moderate(int exponent) {
        return Math.abs(exponent) > Float.MAX_EXPONENT / 8 ? -exponent : 0;
    }

    /**
     * Returns the exponent of the greatest magnitude in a block.
     *
     * @throws IllegalArgumentException if an entry is NaN or infinite
     */
    public static int exponent(FloatBlock a, String name) {
        float largest = FloatEntries.largest(a);
        if (!Float.isFinite(largest)) {
            throw notFinite(a, name);
        }
        return Shifts.exponent(largest);
    }

    /**
     * Returns a shift for each column, by a rule on the exponent that it has once the rows are shifted.
     *
     * @throws IllegalArgumentException if an entry is NaN or infinite
     */
    public static Shifts ofColumns(FloatBlock a, String name, Shifts rows, IntUnaryOperator rule) {
        return Shifts.of(a.rows() == 0 ? 0 : a.width(), j -> {
            FloatBlock column = a.column(j);
            float largest = FloatEntries.largest(column);
            if (!Float.isFinite(largest)) {
                throw notFinite(a, name);
            }
            if (rows.isNone() || largest == 0) {
                return rule.applyAsInt(Shifts.exponent(largest));
            }
            int exponent = Integer.MIN_VALUE;
            for (long i = 0; i < a.rows(); i++) {
                if (column.get(i, 0) != 0) {
                    exponent = Math.max(exponent, Shifts.exponent(column.get(i, 0)) + rows.get(i));
                }
            }
            return rule.applyAsInt(exponent);
        });
    }

    /** Returns the shifts that bring each row near 1 if the ratio of two rows could underflow, and otherwise none. */
    public static Shifts ofRows(FloatBlock a) {
        float[] largest = new float[a.height()];
        FloatBlock all = FloatBlock.of(largest);
        for (long j = 0; j < a.columns(); j++) {
            FloatEntries.combine(Combination.MAX_ABS, 1, all, a.column(j), all);
        }
        int top = Shifts.exponent(FloatEntries.largest(all));
        for (float value : largest) {
            if (value != 0 && Shifts.exponent(value) - top < LOW) {
                return Shifts.of(largest.length, i -> -Shifts.exponent(largest[i]));
            }
        }
        return Shifts.NONE;
    }

    /** Scales rows and columns in place, with one rounding at most, and returns the block. */
    public static FloatBlock shift(FloatBlock a, Shifts rows, Shifts columns) {
        if (!rows.isNone() || !columns.isNone()) {
            FloatEntries.generate(a, (i, j) -> Math.scalb(a.get(i, j), rows.get(i) + columns.get(j)));
        }
        return a;
    }

    /** Scales all entries in place, and returns the block. */
    public static FloatBlock shift(FloatBlock a, int shift) {
        if (shift != 0) {
            FloatEntries.generate(a, (i, j) -> Math.scalb(a.get(i, j), shift));
        }
        return a;
    }

    private static IllegalArgumentException notFinite(FloatBlock a, String name) {
        for (long j = 0; j < a.columns(); j++) {
            for (long i = 0; i < a.rows(); i++) {
                if (!Float.isFinite(a.get(i, j))) {
                    return new IllegalArgumentException("the " + a.shape() + " " + name + " must be finite, but has "
                            + a.get(i, j) + " in row " + i + ", column " + j);
                }
            }
        }
        return new IllegalArgumentException("the " + name + " was changed while it was read");
    }
}
