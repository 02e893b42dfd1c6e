package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Many blocks or structs of one {@link BlockLayout}. */
public final class BlockArray extends ArrayHandle {
    private final BlockLayout layout;
    private final BlockMemory memory;

    BlockArray(MemorySegment memory, BlockLayout layout, long offset, long stride, long size) {
        super(memory, layout.sizeBytes(), offset, stride, size);
        this.memory = new BlockMemory(segment, stride);
        this.layout = layout;
    }

    /** Returns a view of the block at an index. */
    public Block at(long index) {
        return new Block(memory, offsetOf(index), layout);
    }

    @Override
    public BlockArray slice(long from, long to) {
        return layout.wrap(segment, offsetOfSlice(from, to), stride, to - from);
    }

    @Override
    public BlockArray asReadOnly() {
        return layout.wrap(segment.asReadOnly(), 0, stride, size);
    }

    @Override
    public BlockArray copy(Arena arena) {
        return copyElements(layout.allocate(arena, size));
    }

    @Override
    public BlockArray gather(IntArray indices, Arena arena) {
        return Gather.run(this, indices, layout.allocate(arena, indices.size));
    }
}
