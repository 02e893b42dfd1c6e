package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Overlap;
import dev.vecbridge.kernel.index.Moves;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * Elements of one type at equal distances in memory: packed, or strided like one attribute of interleaved vertices. No
 * operation writes the bytes between strided elements, or depends on them.
 *
 * <p>A method here that returns an array returns one of this array's own class, so code that doesn't know the element
 * type can still slice, copy and gather.
 */
public abstract class ArrayHandle extends Handle {
    final MemorySegment segment;
    final int elementBytes;
    final long stride;
    final long size;

    /** The segment's bounds, kept here since a short batch spends much of its time on the test for overlap. */
    private final long address;

    private final long byteSize;

    /** Every array is made here, so a kernel can trust that all its elements lie inside the segment. */
    ArrayHandle(MemorySegment memory, int elementBytes, long offsetBytes, long strideBytes, long size) {
        MemorySegment elements = Views.elements(memory, elementBytes, offsetBytes, strideBytes, size);
        super(memory, offsetBytes, elements.byteSize());
        this.segment = elements;
        this.elementBytes = elementBytes;
        this.stride = strideBytes;
        this.size = size;
        this.address = segment.address();
        this.byteSize = segment.byteSize();
    }

    /** Returns the number of elements. */
    public final long size() {
        return size;
    }

    /** Returns the size of one element. */
    public final int elementBytes() {
        return elementBytes;
    }

    /** Returns the distance from the start of one element to the start of the next. */
    public final long strideBytes() {
        return stride;
    }

    /** Tells whether each element follows the last with no gap. */
    public final boolean isPacked() {
        return stride == elementBytes;
    }

    /** Returns a view of the elements from {@code from} up to but not including {@code to}. */
    public abstract ArrayHandle slice(long from, long to);

    /** Returns a view of the same memory that refuses writes. It still sees those made through other handles. */
    public abstract ArrayHandle asReadOnly();

    /** Returns a new packed array with these elements. */
    public abstract ArrayHandle copy(Arena arena);

    /**
     * Returns a new packed array of the element that each index names, in the order of the indices.
     *
     * @throws IndexOutOfBoundsException if any index is out of range
     */
    public abstract ArrayHandle gather(IntArray indices, Arena arena);

    /** Returns the type, size and stride. It doesn't read the memory. */
    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[size=" + size + ", strideBytes=" + stride + "]";
    }

    final long offsetOf(long index) {
        return Objects.checkIndex(index, size) * stride;
    }

    final long offsetOfSlice(long from, long to) {
        Objects.checkFromToIndex(from, to, size);
        // The gap after the last element isn't part of the segment.
        return from == size ? byteSize : from * stride;
    }

    /** Tells whether the first {@code count} elements of both have the same addresses, so that in place is safe. */
    final boolean isSamePlace(ArrayHandle other, long count) {
        return address == other.address && elementBytes == other.elementBytes && (stride == other.stride || count <= 1);
    }

    /** Tells whether any element shares a byte with the first {@code count} of {@code dest}. */
    final boolean overlaps(ArrayHandle dest, long count) {
        return dest.address - address < byteSize
                && address - dest.address < dest.byteSize
                && Overlap.exists(segment, stride, elementBytes, dest.segment, dest.stride, dest.elementBytes, count);
    }

    /** Copies the first element to all the others. */
    final void repeatFirst() {
        Moves.kernelsFor(elementBytes).copyElements(elementBytes, segment, 0, segment, stride, size);
    }

    /** Copies all elements to an array of the same type, and returns that. */
    final <A extends ArrayHandle> A copyElements(A dest) {
        Access.checkMap(this, dest);
        if (isPacked() && dest.isPacked()) {
            Moves.bytes(segment, 0, dest.segment, 0, segment.byteSize());
        } else if (!overlaps(dest, size)) {
            Moves.kernelsFor(elementBytes).copyElements(elementBytes, segment, stride, dest.segment, dest.stride, size);
        }
        return dest;
    }
}
