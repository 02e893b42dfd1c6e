package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A typed view of memory. It owns nothing: the memory lives as long as its arena, buffer or array does. */
public abstract class Handle {
    /** The most that {@link MemorySegment#asByteBuffer()} accepts. */
    private static final long MAX_BUFFER_BYTES = Integer.MAX_VALUE - 8;

    /** Where this handle starts in {@link #whole}. */
    final long offset;

    private final MemorySegment whole;
    private final long bytes;

    /** Cut at its first use, since the JIT can do away with a short-lived handle, but not with a slice. */
    private @Nullable MemorySegment part;

    /** Views a part of a segment, which the caller has checked. */
    Handle(MemorySegment whole, long offset, long bytes) {
        this.whole = whole;
        this.offset = offset;
        this.bytes = bytes;
    }

    /** Returns the memory from the first element's first byte to the last element's last. It is no copy. */
    public final MemorySegment segment() {
        // Segments are immutable, so threads may race here.
        MemorySegment segment = part;
        if (segment == null) {
            segment = whole.asSlice(offset, bytes);
            part = segment;
        }
        return segment;
    }

    /** Tells whether this handle refuses writes. */
    public final boolean isReadOnly() {
        return whole.isReadOnly();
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
        MemorySegment segment = segment();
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
