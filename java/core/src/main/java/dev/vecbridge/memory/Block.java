package dev.vecbridge.memory;

/** The memory of one block or struct of a {@link BlockLayout}. */
public final class Block extends Handle {
    private final BlockLayout layout;
    private final BlockMemory memory;

    Block(BlockMemory memory, long offset, BlockLayout layout) {
        super(memory.segment, offset, layout.sizeBytes());
        this.memory = memory;
        this.layout = layout;
    }

    /**
     * Returns a view of one member.
     *
     * @throws IllegalArgumentException if it belongs to another layout
     */
    @SuppressWarnings("ReferenceEquality")
    public <H extends Handle> H at(BlockField<H> field) {
        if (field.owner != layout.builder) {
            throw new IllegalArgumentException(
                    "the field at offset " + field.offsetBytes() + " belongs to another layout");
        }
        return field.view.at(memory, offset + field.offsetBytes());
    }
}
