package dev.vecbridge.memory;

import dev.vecbridge.kernel.index.IndexKernels;
import dev.vecbridge.memory.cells.Cells;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * Many matrices, each laid out as a {@link PaddedMatRef} is. A method such as {@link Mat3fArray#copy(PaddedMatArray)}
 * fills it with the results of a batch operation.
 *
 * @param <M> the type of a matrix
 */
public final class PaddedMatArray<M> extends ArrayHandle {
    private final Padding<M> padding;
    private final Cells cells;

    PaddedMatArray(MemorySegment memory, Padding<M> padding, long offset, long stride, long size) {
        this(
                padding.cells(Views.elements(memory, padding.bytes(), offset, stride, size), stride),
                padding,
                0,
                stride,
                size);
    }

    private PaddedMatArray(Cells cells, Padding<M> padding, long offset, long stride, long size) {
        super(cells.segment(), padding.bytes(), offset, stride, size);
        this.cells = cells;
        this.padding = padding;
    }

    /** Returns the matrix at an index. */
    public M get(long index) {
        return padding.read(cells, offset + offsetOf(index));
    }

    /** Writes the matrix at an index, and returns this array. */
    public PaddedMatArray<M> set(long index, M value) {
        padding.write(cells, offset + offsetOf(index), value);
        return this;
    }

    /** Returns a view of the matrix at an index. */
    public PaddedMatRef<M> at(long index) {
        return new PaddedMatRef<>(cells, offset + offsetOf(index), padding);
    }

    @Override
    public PaddedMatArray<M> slice(long from, long to) {
        return new PaddedMatArray<>(cells, padding, offset + offsetOfSlice(from, to), stride, to - from);
    }

    @Override
    public PaddedMatArray<M> asReadOnly() {
        return new PaddedMatArray<>(cells.asReadOnly(), padding, offset, stride, size);
    }

    @Override
    public PaddedMatArray<M> copy(Arena arena) {
        return copyElements(allocate(arena, size));
    }

    @Override
    public PaddedMatArray<M> gather(IntArray indices, Arena arena) {
        return Gather.run(this, indices, allocate(arena, indices.size));
    }

    PaddedMatArray<M> take(ArrayHandle matrices) {
        Access.checkMap(matrices, this);
        if (matrices.size > 0 && !matrices.overlaps(this, matrices.size)) {
            int bytes = padding.columnBytes();
            if (matrices.isPacked() && stride == (long) padding.columns() * padding.across()) {
                // All columns are equally far apart, so one pass takes them.
                IndexKernels.FAMILY
                        .active()
                        .copyElements(
                                bytes,
                                matrices.segment,
                                bytes,
                                segment,
                                padding.across(),
                                matrices.size * padding.columns());
                return this;
            }
            for (long c = 0; c < padding.columns(); c++) {
                IndexKernels.FAMILY
                        .active()
                        .copyElements(
                                bytes,
                                matrices.segment.asSlice(c * bytes),
                                matrices.stride,
                                segment.asSlice(c * padding.across()),
                                stride,
                                matrices.size);
            }
        }
        return this;
    }

    private PaddedMatArray<M> allocate(Arena arena, long count) {
        return new PaddedMatArray<>(
                Views.allocate(arena, elementBytes, count, Views.ARRAY_ALIGNMENT), padding, 0, elementBytes, count);
    }
}
