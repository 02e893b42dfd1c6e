package dev.vecbridge.memory;

import java.lang.foreign.MemorySegment;

/**
 * One matrix that may have a gap after each column, as a {@code mat3} in a {@link Block} has. The gaps are never
 * written.
 *
 * @param <M> the type of the matrix
 */
public final class PaddedMatRef<M> extends Handle {
    private final Padding<M> padding;

    PaddedMatRef(MemorySegment memory, Padding<M> padding) {
        super(memory.asSlice(0, padding.bytes()));
        this.padding = padding;
    }

    /** Returns what the memory holds now. */
    public M get() {
        return padding.read(segment, 0);
    }

    /**
     * Writes a matrix, and returns this handle.
     *
     * @throws IllegalArgumentException if the memory is read-only
     */
    public PaddedMatRef<M> set(M value) {
        padding.write(segment, 0, value);
        return this;
    }

    /** Returns the distance from the start of one column to the start of the next. */
    public int columnStrideBytes() {
        return padding.across();
    }
}
