package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.DoubleList;
import java.util.Arrays;

/** A growing array of the indices in a file. */
final class IntList {
    private final String file;
    private int[] values = new int[64];
    private int size;

    IntList(String file) {
        this.file = file;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    /** The list's own array, which is longer than the list. */
    int[] array() {
        return values;
    }

    void reserve(long capacity) {
        values = Arrays.copyOf(values, Math.clamp(capacity, values.length, DoubleList.LIMIT));
    }

    void add(int value) throws FileFormatException {
        if (size == values.length) {
            values = Arrays.copyOf(values, DoubleList.grown(size, file));
        }
        values[size++] = value;
    }

    /** Drops all but the first entries. */
    void truncate(int most) {
        size = Math.min(size, most);
    }
}
