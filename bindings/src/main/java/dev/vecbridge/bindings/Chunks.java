package dev.vecbridge.bindings;

/** Cuts a batch into short downcalls, since the garbage collector must wait for each one to return. */
public final class Chunks {
    /** The most elements in one downcall: microseconds of work, and still far more than the call costs. */
    public static final int SIZE = 8192;

    private Chunks() {}

    /** Returns where the chunk that starts at {@code begin} ends, in a batch of {@code count} elements. */
    public static long end(long begin, long count) {
        return Math.min(count, begin + SIZE);
    }
}
