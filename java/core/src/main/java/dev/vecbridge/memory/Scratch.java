package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** A little memory of the calling thread's own, for what an expression hands from one kernel to the next. */
final class Scratch {
    private static final ThreadLocal<MemorySegment> MEMORY = ThreadLocal.withInitial(() -> MemorySegment.NULL);

    private Scratch() {}

    /** Returns at least so many bytes, with anything in them. */
    static MemorySegment atLeast(long bytes) {
        MemorySegment memory = MEMORY.get();
        return memory.byteSize() >= bytes ? memory : grow(Long.highestOneBit(2 * bytes - 1));
    }

    /** Off the heap it is aligned for SIMD. But virtual threads are too many and too brief to wait for a cleaner. */
    private static MemorySegment grow(long bytes) {
        MemorySegment memory = Thread.currentThread().isVirtual()
                ? MemorySegment.ofArray(new long[Math.toIntExact(Math.ceilDiv(bytes, Long.BYTES))])
                : Arena.ofAuto().allocate(bytes, Views.ARRAY_ALIGNMENT);
        MEMORY.set(memory);
        return memory;
    }
}
