package dev.vecbridge.kernel.dense;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.vecbridge.kernel.stage.FloatStage;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * A matrix of {@code float} entries somewhere in a segment; a vector is one column. The factories and every view prove
 * that all entries lie inside the segment, so not even a mistake in an algorithm sends a kernel outside of it.
 *
 * @param memory where the entries are
 * @param at the place of the first entry, which like the steps counts entries
 * @param rows the number of rows
 * @param columns the number of columns
 * @param down the step to the next row
 * @param across the step to the next column
 */
public record FloatBlock(MemorySegment memory, long at, long rows, long columns, long down, long across) {
    /** The most entries in a Java array. */
    public static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

    /** The class of what the algorithms work in. After a test for it, the JIT needs no profile of other memory. */
    private static final Class<?> IN_ARRAY = MemorySegment.ofArray(new float[0]).getClass();

    /** Returns an array for a matrix, or says why there is none. */
    public static float[] newArray(long rows, long columns) {
        if (rows != 0 && columns > MAX_ENTRIES / rows) {
            throw new IllegalArgumentException("a result of " + rows + "x" + columns + " exceeds the " + MAX_ENTRIES
                    + " entries that the heap can hold in one piece: allocate a destination in an arena");
        }
        return new float[(int) (rows * columns)];
    }

    /** Returns how many bytes a packed matrix takes. */
    public static long byteSize(long rows, long columns) {
        if (rows != 0 && columns > Long.MAX_VALUE / Float.BYTES / rows) {
            throw new IllegalArgumentException("no memory can hold " + rows + "x" + columns + " entries");
        }
        return rows * columns * Float.BYTES;
    }

    /** Returns a new matrix on the heap. */
    public static FloatBlock zeros(long rows, long columns) {
        return of(newArray(rows, columns), rows, columns);
    }

    /**
     * Returns a new matrix on the heap for an algorithm to work in. A large one's columns start an odd number of cache
     * lines apart, since a step that is a multiple of a large power of two sends a whole row to one set of the cache.
     */
    public static FloatBlock padded(long rows, long columns) {
        int line = 64 / Float.BYTES;
        if (rows < 8L * line || columns < 16 || rows > MAX_ENTRIES / 2 / columns) {
            return zeros(rows, columns);
        }
        long across = (Math.ceilDiv(rows, line) | 1) * line;
        // G1 starts a large array's header, of 16 bytes, on a cache line. Elsewhere this start is as good as any.
        int start = 48 / Float.BYTES;
        return new FloatBlock(
                MemorySegment.ofArray(newArray(start + across * columns, 1)), start, rows, columns, 1, across);
    }

    /** Views an array as one column. */
    public static FloatBlock of(float[] entries) {
        return of(entries, entries.length, 1);
    }

    /** Views the start of an array as packed columns. */
    public static FloatBlock of(float[] entries, long rows, long columns) {
        return of(MemorySegment.ofArray(entries), rows, columns, rows);
    }

    /** Views the start of a segment as columns that start {@code across} entries apart. */
    public static FloatBlock of(MemorySegment memory, long rows, long columns, long across) {
        if (across < rows) {
            throw new IllegalArgumentException("columns of " + rows + " entries can't start " + across + " apart");
        }
        long room = memory.byteSize() / Float.BYTES;
        long start = (columns - 1) * across;
        if (rows > 0
                && columns > 0
                && (Math.multiplyHigh(columns - 1, across) != 0 || start < 0 || start > room - rows)) {
            throw new IllegalArgumentException("the memory has room for " + room + " entries, too few for " + rows + "x"
                    + columns + (across == rows ? "" : " with columns " + across + " apart"));
        }
        return new FloatBlock(memory, 0, rows, columns, 1, across);
    }

    /** Returns an input of this shape that has one value everywhere. */
    public FloatBlock constant(float value) {
        return new FloatBlock(MemorySegment.ofArray(new float[] {value}), 0, rows, columns, 0, 0);
    }

    /** Returns an input that has the first column in each of its own. */
    public FloatBlock repeated(long count) {
        return new FloatBlock(memory, column(0).at, rows, count, down, 0);
    }

    /** Tells whether there are no entries. */
    public boolean isEmpty() {
        return rows == 0 || columns == 0;
    }

    /** Returns the number of rows, for algorithms that work on the heap. */
    public int height() {
        return toInt(rows);
    }

    /** Returns the number of columns, for algorithms that work on the heap. */
    public int width() {
        return toInt(columns);
    }

    private int toInt(long size) {
        if (size > MAX_ENTRIES) {
            throw new IllegalArgumentException(
                    "this takes at most " + MAX_ENTRIES + " rows and columns, not " + shape());
        }
        return (int) size;
    }

    /** Returns the shape for a message. */
    public String shape() {
        return rows + "x" + columns;
    }

    /** Returns the array behind a block that an algorithm made, for its scalar loops. */
    public float[] array() {
        return (float[]) memory.heapBase().orElseThrow();
    }

    /** Returns the place of an entry. */
    public long place(long row, long column) {
        return at + row * down + column * across;
    }

    /** Returns an entry. */
    public float get(long row, long column) {
        return read(place(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns)));
    }

    /** Writes an entry. */
    public void set(long row, long column, float value) {
        write(place(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns)), value);
    }

    float read(long place) {
        return memory.getClass() == IN_ARRAY
                ? memory.getAtIndex(JAVA_FLOAT_UNALIGNED, place)
                : memory.get(JAVA_FLOAT_UNALIGNED, place * Float.BYTES);
    }

    private void write(long place, float value) {
        if (memory.getClass() == IN_ARRAY) {
            memory.setAtIndex(JAVA_FLOAT_UNALIGNED, place, value);
        } else {
            memory.set(JAVA_FLOAT_UNALIGNED, place * Float.BYTES, value);
        }
    }

    /** Returns a stage's array, with {@code count} entries of a column from a row on. */
    float[] load(FloatStage stage, long row, long column, int count) {
        return stage.load(memory, place(row, column) * Float.BYTES, down * Float.BYTES, 1, count);
    }

    /** The reverse of {@link #load}. */
    void store(FloatStage stage, long row, long column, int count) {
        stage.store(memory, place(row, column) * Float.BYTES, down * Float.BYTES, 1, count);
    }

    /** Views {@code height} rows and {@code width} columns from an entry on. */
    public FloatBlock part(long row, long column, long height, long width) {
        Objects.checkFromIndexSize(row, height, rows);
        Objects.checkFromIndexSize(column, width, columns);
        return new FloatBlock(memory, place(row, column), height, width, down, across);
    }

    /** Views all from an entry on. */
    public FloatBlock from(long row, long column) {
        return part(row, column, rows - row, columns - column);
    }

    /** Views some whole rows. */
    public FloatBlock rowRange(long first, long count) {
        return part(first, 0, count, columns);
    }

    /** Views some whole columns. */
    public FloatBlock columnRange(long first, long count) {
        return part(0, first, rows, count);
    }

    /** Views a column. */
    public FloatBlock column(long column) {
        return new FloatBlock(memory, place(0, Objects.checkIndex(column, columns)), rows, 1, down, across);
    }

    /** Views a row, as a column. */
    public FloatBlock row(long row) {
        return transposed().column(row);
    }

    /** Views the diagonal, as a column. */
    public FloatBlock diagonal() {
        return new FloatBlock(memory, at, Math.min(rows, columns), 1, down + across, 0);
    }

    /** Views rows as columns. */
    public FloatBlock transposed() {
        return new FloatBlock(memory, at, columns, rows, across, down);
    }

    /** Views the columns from last to first. */
    public FloatBlock mirrored() {
        return new FloatBlock(memory, place(0, columns - 1), rows, columns, down, -across);
    }

    /** Tells whether each column starts where the one before would go on. */
    public boolean isOneRun() {
        return across == rows * down;
    }

    /** Views a block that {@link #isOneRun} as one column. */
    public FloatBlock flattened() {
        if (!isOneRun()) {
            throw new IllegalStateException("the columns have gaps");
        }
        return new FloatBlock(memory, at, rows * columns, 1, down, 0);
    }

    /** Views the same entries through a segment that can't write. */
    public FloatBlock readOnly() {
        return new FloatBlock(memory.asReadOnly(), at, rows, columns, down, across);
    }

    /** Returns the memory from the first entry to the last, of a block with no negative step. */
    public MemorySegment span() {
        return isEmpty()
                ? memory.asSlice(0, 0)
                : memory.asSlice(at * Float.BYTES, (place(rows - 1, columns - 1) + 1 - at) * Float.BYTES);
    }
}
