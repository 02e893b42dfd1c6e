package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A typed view of memory. It owns nothing: the memory lives as long as its arena, buffer or array does. */
public abstract class Handle {
    /** The most that {@link MemorySegment#asByteBuffer()} accepts. */
    private static final long MAX_BUFFER_BYTES = Integer.MAX_VALUE - 8;

    final MemorySegment segment;

    Handle(MemorySegment segment) {
        this.segment = segment;
    }

    /** Returns the memory from the first element's first byte to the last element's last. It is no copy. */
    public final MemorySegment segment() {
        return segment;
    }

    /** Tells whether this handle refuses writes. */
    public final boolean isReadOnly() {
        return segment.isReadOnly();
    }

    /**
     * Returns a direct buffer over {@link #segment()}, in native byte order. A renderer doesn't check that the memory
     * is still there, so don't keep the buffer past the closing of its arena.
     *
     * @throws UnsupportedOperationException if the memory is on the Java heap, or is 2 GiB or more
     * @throws IllegalStateException if the arena is closed
     * @throws WrongThreadException if the arena is confined to another thread
     */
    public final ByteBuffer asByteBuffer() {
        Segments.checkReadable(segment);
        if (!segment.isNative()) {
            throw new UnsupportedOperationException("this handle views the Java heap, which has no address to give a"
                    + " renderer: copy it to an arena with copyOf, or use segment()");
        }
        if (segment.byteSize() > MAX_BUFFER_BYTES) {
            throw new UnsupportedOperationException("a buffer holds at most " + MAX_BUFFER_BYTES + " bytes, not "
                    + segment.byteSize() + ": take a slice, or use segment()");
        }
        return segment.asByteBuffer().order(ByteOrder.nativeOrder());
    }
}
