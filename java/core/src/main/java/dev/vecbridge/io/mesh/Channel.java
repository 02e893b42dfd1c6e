package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.DoubleList;

/**
 * The normals, texture coordinates or colours of a file. Either the corners of faces name the entries, or there is one
 * for each vertex. NaN stands for a number that is missing.
 */
final class Channel {
    static final int NONE = -1;

    private final int width;
    private final DoubleList values;
    private final IntList entryOfCorner;

    /** Whether some corner names an entry other than the one with its vertex's number. */
    private boolean crossed;

    Channel(String file, int width) {
        this.width = width;
        values = new DoubleList(file);
        entryOfCorner = new IntList(file);
    }

    int width() {
        return width;
    }

    int count() {
        return values.size() / width;
    }

    void reserve(long entries, long corners) {
        values.reserve(width * entries);
        entryOfCorner.reserve(corners);
    }

    /** Adds one number of an entry. */
    void add(double value) throws FileFormatException {
        values.add(value);
    }

    /** Adds missing entries until there are so many. */
    void padTo(int count) throws FileFormatException {
        while (values.size() < (long) count * width) {
            values.add(Double.NaN);
        }
    }

    /** Divides the first numbers of each entry. */
    void divide(int fields, double divisor) {
        for (int i = 0; i < values.size(); i++) {
            values.array()[i] /= i % width < fields ? divisor : 1;
        }
    }

    /** Forgets the corners from this one on. */
    void truncateCorners(int corner) {
        entryOfCorner.truncate(corner);
    }

    /** Gives an entry to a corner, which must come after all that have one. */
    void assign(int corner, int vertex, int entry) throws FileFormatException {
        while (entryOfCorner.size() < corner) {
            entryOfCorner.add(NONE);
        }
        entryOfCorner.add(entry);
        crossed |= entry != vertex;
    }

    boolean isPerVertex(int vertexCount) {
        return !crossed && count() == vertexCount && vertexCount > 0;
    }

    boolean isPerCorner(int vertexCount) {
        return !isPerVertex(vertexCount) && entryOfCorner.size() > 0 && count() > 0;
    }

    int entryOf(int corner) {
        return corner >= 0 && corner < entryOfCorner.size() ? entryOfCorner.get(corner) : NONE;
    }

    double value(int entry, int field) {
        return entry == NONE ? Double.NaN : values.get(entry * width + field);
    }
}
