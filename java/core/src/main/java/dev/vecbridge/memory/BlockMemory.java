package dev.vecbridge.memory;

import dev.vecbridge.memory.cells.DoubleCells;
import dev.vecbridge.memory.cells.FloatCells;
import dev.vecbridge.memory.cells.IntCells;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * The memory that some blocks and all their members share, so that viewing a member costs little. The cells of each
 * type are made at their first use. They are immutable, so threads may race to do that.
 */
final class BlockMemory {
    final MemorySegment segment;
    private final long stride;
    private @Nullable FloatCells floats;
    private @Nullable DoubleCells doubles;
    private @Nullable IntCells ints;

    BlockMemory(MemorySegment segment, long stride) {
        this.segment = segment;
        this.stride = stride;
    }

    FloatCells floats() {
        FloatCells cells = floats;
        if (cells == null) {
            cells = FloatCells.of(segment, stride);
            floats = cells;
        }
        return cells;
    }

    DoubleCells doubles() {
        DoubleCells cells = doubles;
        if (cells == null) {
            cells = DoubleCells.of(segment, stride);
            doubles = cells;
        }
        return cells;
    }

    IntCells ints() {
        IntCells cells = ints;
        if (cells == null) {
            cells = IntCells.of(segment, stride);
            ints = cells;
        }
        return cells;
    }
}
