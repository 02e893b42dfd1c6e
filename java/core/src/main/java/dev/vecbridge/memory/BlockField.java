package dev.vecbridge.memory;

/**
 * One member of a {@link BlockLayout}, and the key to it in a {@link Block}.
 *
 * @param <H> the handle that reads and writes it
 */
public final class BlockField<H extends Handle> {
    final BlockLayout.Builder owner;
    final View<H> view;

    private final int offset;

    BlockField(BlockLayout.Builder owner, int offset, View<H> view) {
        this.owner = owner;
        this.offset = offset;
        this.view = view;
    }

    /** Returns the distance from the start of its block or struct. */
    public int offsetBytes() {
        return offset;
    }

    /** Makes the handle of a member. */
    interface View<H> {
        H at(BlockMemory memory, long offset);
    }
}
