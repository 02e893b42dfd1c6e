package dev.vecbridge.kernel.pack;

import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.math.internal.Packing;

/**
 * Converts between staged floats and the codes of {@link Packing}, in loops that the JIT vectorizes. Beside codes of 10
 * bits, a fourth component has 2.
 */
final class FixedPoint {
    private FixedPoint() {}

    /** Returns the codes, with anything in their higher bits. It clamps the values. */
    static int[] encode(float[] values, boolean signed, int bits, int fields, int count) {
        int[] codes = IntStage.A.room(fields * count);
        clamp(values, signed ? -1 : 0, fields * count);
        round(values, top(signed, bits), codes, fields * count);
        for (int j = 3; bits == 10 && fields == 4 && j < 4 * count; j += 4) {
            codes[j] = nearest(values[j], top(signed, 2));
        }
        return codes;
    }

    /** Takes codes with anything in their higher bits. */
    static void decode(int[] codes, float[] values, boolean signed, int bits, int fields, int count) {
        int spare = Integer.SIZE - bits;
        divide(codes, spare, signed ? -1 : -1 >>> spare, top(signed, bits), values, fields * count);
        for (int j = 3; bits == 10 && fields == 4 && j < 4 * count; j += 4) {
            values[j] = signed ? Packing.fromSnorm(codes[j], 2) : Packing.fromUnorm(codes[j], 2);
        }
    }

    /** Returns the code of 1. */
    private static int top(boolean signed, int bits) {
        return (1 << (signed ? bits - 1 : bits)) - 1;
    }

    private static void clamp(float[] values, float least, int length) {
        for (int i = 0; i < length; i++) {
            values[i] = Math.min(Math.max(values[i], least), 1);
        }
    }

    private static void round(float[] values, double top, int[] codes, int length) {
        for (int i = 0; i < length; i++) {
            codes[i] = nearest(values[i], top);
        }
    }

    /** The product is exact as a double, and the cast makes 0 of NaN. */
    private static int nearest(float value, double top) {
        return (int) Math.rint(value * top);
    }

    private static void divide(int[] codes, int spare, int mask, int top, float[] values, int length) {
        for (int i = 0; i < length; i++) {
            values[i] = (float) Math.max(((codes[i] << spare) >> spare) & mask, -top) / top;
        }
    }
}
