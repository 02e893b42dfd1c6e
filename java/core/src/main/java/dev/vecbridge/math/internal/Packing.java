package dev.vecbridge.math.internal;

import java.util.Objects;

/** Bit fields, and the fixed-point numbers that GPUs keep in them. */
public final class Packing {
    private Packing() {}

    /** Returns the nearest of the steps from 0 to 1 that so many bits have. NaN gives 0. */
    public static int toUnorm(double value, int bits) {
        return (int) Math.rint(Math.clamp(value, 0, 1) * mask(bits));
    }

    /** Undoes {@link #toUnorm}, from the low bits of {@code word}. */
    public static float fromUnorm(int word, int bits) {
        return field(word, 0, bits) / (float) mask(bits);
    }

    /** Returns the nearest of the steps from -1 to 1 that so many bits have, with zeros above. NaN gives 0. */
    public static int toSnorm(double value, int bits) {
        return (int) Math.rint(Math.clamp(value, -1, 1) * mask(bits - 1)) & mask(bits);
    }

    /** Undoes {@link #toSnorm}, from the low bits of {@code word}. The two lowest codes both stand for -1. */
    public static float fromSnorm(int word, int bits) {
        return Math.max(signedField(word, 0, bits) / (float) mask(bits - 1), -1);
    }

    /** Returns a field with zeros above it. */
    public static int field(int word, int offset, int bits) {
        Objects.checkFromIndexSize(offset, bits, Integer.SIZE);
        return (word >>> offset) & mask(bits);
    }

    /** Returns a field with its highest bit repeated above it. */
    public static int signedField(int word, int offset, int bits) {
        int spare = Integer.SIZE - bits;
        return (field(word, offset, bits) << spare) >> spare;
    }

    /** Returns {@code word} with a field replaced. */
    public static int insert(int word, int value, int offset, int bits) {
        return word ^ (((field(word, offset, bits) ^ value) & mask(bits)) << offset);
    }

    /** In 64 bits, because Java shifts an {@code int} by 32 as by 0. */
    private static int mask(int bits) {
        return (int) ((1L << bits) - 1);
    }
}
