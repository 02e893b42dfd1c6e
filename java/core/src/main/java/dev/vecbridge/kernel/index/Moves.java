package dev.vecbridge.kernel.index;

import java.lang.foreign.MemorySegment;

/** Keeps each step of a copy short. The garbage collector waits for a bulk copy in Java as it does for a downcall. */
public final class Moves {
    /** From this size on, as with uniform blocks, an element is worth a bulk copy and may not fit in a stage. */
    static final int LARGE_BYTES = 256;

    /** The most bytes between two chances to collect: about a tenth of a millisecond's worth. */
    static final int STEP_BYTES = 1 << 20;

    private Moves() {}

    /** Returns the kernels that move elements of a size. Downcalls are cut by count, so large ones stay in Java. */
    public static IndexKernels kernelsFor(int elementBytes) {
        IndexKernels active = IndexKernels.FAMILY.active();
        return elementBytes < LARGE_BYTES ? active : IndexKernels.FAMILY.java();
    }

    /** Copies a run of bytes to itself, or to a place that shares none with it. */
    public static void bytes(MemorySegment src, long from, MemorySegment dst, long to, long count) {
        long n;
        for (long done = 0; done < count; done += n) {
            n = Math.min(count - done, STEP_BYTES);
            MemorySegment.copy(src, from + done, dst, to + done, n);
        }
    }
}
