package dev.vecbridge.memory;

import dev.vecbridge.memory.cells.Cells;

/**
 * One matrix that may have a gap after each column, as a {@code mat3} in a {@link Block} has. The gaps are never
 * written.
 *
 * @param <M> the type of the matrix
 */
public final class PaddedMatRef<M> extends Handle {
    private final Padding<M> padding;
    private final Cells cells;

    PaddedMatRef(Cells cells, long offset, Padding<M> padding) {
        super(cells.segment(), offset, padding.bytes());
        this.cells = cells;
        this.padding = padding;
    }

    /** Returns what the memory holds now. */
    public M get() {
        return padding.read(cells, offset);
    }

    /**
     * Writes a matrix, and returns this handle.
     *
     * @throws IllegalArgumentException if the memory is read-only
     */
    public PaddedMatRef<M> set(M value) {
        padding.write(cells, offset, value);
        return this;
    }

    /** Returns the distance from the start of one column to the start of the next. */
    public int columnStrideBytes() {
        return padding.across();
    }
}
