package dev.vecbridge.mesh;

import dev.vecbridge.kernel.dispatch.Workers;
import dev.vecbridge.memory.ArrayHandle;
import java.lang.foreign.MemorySegment;

/** Checks the arguments of a batch call. Kernels check nothing, so this stands between a mistake and a crash. */
final class Batches {
    private Batches() {}

    static void checkReadable(MemorySegment segment) {
        // Throws if the arena is closed, or confined to another thread.
        Workers.forDowncall(segment);
    }

    /** Checks that a destination can take {@code count} results, and that those lie apart from each input. */
    static void checkDestination(ArrayHandle dest, long count, ArrayHandle... inputs) {
        checkReadable(dest.segment());
        if (dest.isReadOnly()) {
            throw new IllegalArgumentException("the destination is read-only");
        }
        if (dest.size() < count) {
            throw new IllegalArgumentException("the destination has " + dest.size() + " elements, but needs " + count);
        }
        for (ArrayHandle input : inputs) {
            checkReadable(input.segment());
            if (count > 0 && overlap(input, dest.slice(0, count))) {
                throw new IllegalArgumentException("the destination " + dest + " overlaps the input " + input);
            }
        }
    }

    /** Arrays of one stride may be interleaved, as rays and their hits are in an array of structures. */
    private static boolean overlap(ArrayHandle input, ArrayHandle dest) {
        if (input.segment().asOverlappingSlice(dest.segment()).isEmpty()) {
            return false;
        }
        long stride = input.strideBytes();
        long gap = Math.floorMod(dest.segment().address() - input.segment().address(), stride);
        return dest.strideBytes() != stride || gap < input.elementBytes() || gap + dest.elementBytes() > stride;
    }
}
