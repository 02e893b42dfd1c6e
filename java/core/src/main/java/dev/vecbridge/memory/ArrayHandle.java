package dev.vecbridge.memory;

import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * Elements of one type at equal distances in memory: packed, or strided like one attribute of interleaved vertices. No
 * operation reads or writes the bytes between strided elements.
 */
public abstract class ArrayHandle extends Handle {
    final int elementBytes;
    final long stride;
    final long size;

    /** Every array is made here, so a kernel can trust that all its elements lie inside the segment. */
    ArrayHandle(MemorySegment memory, int elementBytes, long offsetBytes, long strideBytes, long size) {
        super(Views.elements(memory, elementBytes, offsetBytes, strideBytes, size));
        this.elementBytes = elementBytes;
        this.stride = strideBytes;
        this.size = size;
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
        return from == size ? segment.byteSize() : from * stride;
    }

    /** Copies all elements to an array of the same type that has been checked, and that doesn't overlap this one. */
    final void copyElements(ArrayHandle dest) {
        if (isPacked() && dest.isPacked()) {
            MemorySegment.copy(segment, 0, dest.segment, 0, segment.byteSize());
            return;
        }
        for (long i = 0; i < size; i++) {
            MemorySegment.copy(segment, i * stride, dest.segment, i * dest.stride, elementBytes);
        }
    }
}
