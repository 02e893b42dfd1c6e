package dev.vecbridge.kernel.dispatch;

import java.lang.foreign.MemorySegment;

/** Checks that memory may be used now, by this thread. A check that passes allocates nothing. */
public final class Segments {
    private Segments() {}

    /** Tells whether {@link #checkReadable} would pass. */
    public static boolean isReadable(MemorySegment segment) {
        return segment.isAccessibleBy(Thread.currentThread()) && segment.scope().isAlive();
    }

    /**
     * Checks a source.
     *
     * @throws WrongThreadException if its arena is confined to another thread
     * @throws IllegalStateException if its arena is closed
     */
    public static void checkReadable(MemorySegment segment) {
        if (!segment.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException("the memory is confined to another thread");
        }
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException("the memory's arena is closed");
        }
    }

    /**
     * Checks a destination: as a source, and then that it takes writes.
     *
     * @throws IllegalArgumentException if it is read-only
     */
    public static void checkWritable(MemorySegment segment) {
        checkReadable(segment);
        if (segment.isReadOnly()) {
            throw new IllegalArgumentException("the destination is read-only");
        }
    }
}
