package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteOrder;

/** Gets the segment for a new handle, and checks that the elements fit in it. */
final class Views {
    /** A cache line, and the widest SIMD register. */
    static final int ARRAY_ALIGNMENT = 64;

    /** Enough for every single element in a GPU buffer. */
    static final int REF_ALIGNMENT = 16;

    private Views() {}

    static MemorySegment allocate(Arena arena, int elementBytes, long size, int alignment) {
        if (size < 0 || size > Long.MAX_VALUE / elementBytes) {
            throw new IllegalArgumentException(
                    "the size must be from 0 to " + Long.MAX_VALUE / elementBytes + ", not " + size);
        }
        long bytes = size * elementBytes;
        MemorySegment memory = arena.allocate(bytes, alignment).asSlice(0, bytes);
        // Only the JDK's own arenas promise zeros. A user's pooling arena may hand out used memory.
        return Arena.class.getModule().equals(arena.getClass().getModule()) ? memory : memory.fill((byte) 0);
    }

    /** Views a buffer from its position to its limit. */
    static MemorySegment of(Buffer buffer, ByteOrder order) {
        if (!order.equals(ByteOrder.nativeOrder())) {
            throw new IllegalArgumentException("the buffer is " + order + " but this CPU is " + ByteOrder.nativeOrder()
                    + ": call order(ByteOrder.nativeOrder()) on the ByteBuffer first");
        }
        return MemorySegment.ofBuffer(buffer);
    }

    /** Returns how many packed elements fill a segment. */
    static long packedSize(MemorySegment memory, int elementBytes) {
        if (memory.byteSize() % elementBytes != 0) {
            throw new IllegalArgumentException(
                    memory.byteSize() + " bytes are not a whole number of elements of " + elementBytes + " bytes");
        }
        return memory.byteSize() / elementBytes;
    }

    /** Returns the part of a segment from the first element's first byte to the last element's last. */
    static MemorySegment elements(MemorySegment memory, int elementBytes, long offset, long stride, long size) {
        if (size < 0 || offset < 0) {
            throw new IllegalArgumentException(
                    "the count and the offset must not be negative, but are " + size + " and " + offset);
        }
        if (stride < elementBytes) {
            throw new IllegalArgumentException(
                    "a stride of " + stride + " bytes is less than an element's " + elementBytes);
        }
        long room = memory.byteSize() - offset;
        // Dividing, unlike multiplying, can't overflow.
        if (size == 0 ? room < 0 : room < elementBytes || size - 1 > (room - elementBytes) / stride) {
            throw new IllegalArgumentException(size + " x " + elementBytes + " bytes at offset " + offset
                    + " and stride " + stride + " don't fit in " + memory.byteSize() + " bytes");
        }
        return memory.asSlice(offset, size == 0 ? 0 : (size - 1) * stride + elementBytes);
    }
}
