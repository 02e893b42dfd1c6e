package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Interleaved vertices of one {@link VertexLayout}. */
public final class Vertices extends ArrayHandle {
    private final VertexLayout layout;

    Vertices(MemorySegment memory, VertexLayout layout, long offset, long size) {
        super(memory, layout.strideBytes(), offset, layout.strideBytes(), size);
        this.layout = layout;
    }

    /**
     * Returns a strided view of one attribute of all vertices.
     *
     * @throws IllegalArgumentException if it belongs to another layout
     */
    @SuppressWarnings("ReferenceEquality")
    public <A extends ArrayHandle> A at(VertexField<A> attribute) {
        if (attribute.owner != layout.builder) {
            throw new IllegalArgumentException(
                    "the attribute at offset " + attribute.offsetBytes() + " belongs to another layout");
        }
        return attribute.view.wrap(
                segment, size == 0 ? 0 : attribute.offsetBytes(), stride, size, attribute.format.columnBytes());
    }

    @Override
    public Vertices slice(long from, long to) {
        return new Vertices(segment, layout, offsetOfSlice(from, to), to - from);
    }

    @Override
    public Vertices asReadOnly() {
        return layout.wrap(segment.asReadOnly());
    }

    @Override
    public Vertices copy(Arena arena) {
        return copyElements(layout.allocate(arena, size));
    }

    @Override
    public Vertices gather(IntArray indices, Arena arena) {
        return Gather.run(this, indices, layout.allocate(arena, indices.size));
    }
}
