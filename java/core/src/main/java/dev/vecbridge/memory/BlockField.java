package dev.vecbridge.memory;

import java.lang.foreign.MemorySegment;
import java.util.function.Function;

/**
 * One member of a {@link BlockLayout}, and the key to it in a {@link Block}.
 *
 * @param <H> the handle that reads and writes it
 */
public final class BlockField<H extends Handle> {
    final BlockLayout.Builder owner;

    /** Views the member, given the memory from its offset on. */
    final Function<MemorySegment, H> view;

    private final int offset;

    BlockField(BlockLayout.Builder owner, int offset, Function<MemorySegment, H> view) {
        this.owner = owner;
        this.offset = offset;
        this.view = view;
    }

    /** Returns the distance from the start of its block or struct. */
    public int offsetBytes() {
        return offset;
    }
}
