package dev.vecbridge.io;

import java.util.Arrays;

/** A growing array of the numbers in a file. */
final class DoubleList {
    static final int LIMIT = 2_000_000_000;

    private final String file;
    private double[] values = new double[64];
    private int size;

    DoubleList(String file) {
        this.file = file;
    }

    /** Returns the length that a full array grows to. */
    static int grown(int length, String file) throws FileFormatException {
        if (length == LIMIT) {
            throw new FileFormatException(file + ": more than " + LIMIT + " numbers of one kind");
        }
        return (int) Math.min(length + length / 2L, LIMIT);
    }

    int size() {
        return size;
    }

    double get(int index) {
        return values[index];
    }

    /** The list's own array, which is longer than the list. */
    double[] array() {
        return values;
    }

    void reserve(long capacity) {
        values = Arrays.copyOf(values, Math.clamp(capacity, values.length, LIMIT));
    }

    void add(double value) throws FileFormatException {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size, file));
        }
        values[size++] = value;
    }

    void clear() {
        size = 0;
    }
}
