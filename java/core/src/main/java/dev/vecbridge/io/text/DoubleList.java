package dev.vecbridge.io.text;

import dev.vecbridge.io.FileFormatException;
import java.util.Arrays;

/** A growing array of the numbers in a file. */
public final class DoubleList {
    public static final int LIMIT = 2_000_000_000;

    private final String file;
    private double[] values = new double[64];
    private int size;

    /** Creates an empty list, whose refusals name this file. */
    public DoubleList(String file) {
        this.file = file;
    }

    /** Returns the length that a full array grows to. */
    public static int grown(int length, String file) throws FileFormatException {
        if (length == LIMIT) {
            throw new FileFormatException(file + ": more than " + LIMIT + " numbers of one kind");
        }
        return (int) Math.min(length + length / 2L, LIMIT);
    }

    /** The number of values. */
    public int size() {
        return size;
    }

    /** Returns a value below the size. */
    public double get(int index) {
        return values[index];
    }

    /** The list's own array, which is longer than the list. */
    public double[] array() {
        return values;
    }

    /** Makes room for so many values in all. */
    public void reserve(long capacity) {
        values = Arrays.copyOf(values, Math.clamp(capacity, values.length, LIMIT));
    }

    /** Appends a value. */
    public void add(double value) throws FileFormatException {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size, file));
        }
        values[size++] = value;
    }

    /** Empties the list, and keeps its array. */
    public void clear() {
        size = 0;
    }
}
