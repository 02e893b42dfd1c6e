package dev.vecbridge.mesh;

import dev.vecbridge.kernel.dispatch.Overlap;
import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.memory.ArrayHandle;

/** Checks the arguments of a batch call. Kernels check nothing, so this stands between a mistake and a crash. */
final class Batches {
    private Batches() {}

    /** Checks that a destination can take {@code count} results, and that those lie apart from each input. */
    static void checkDestination(ArrayHandle dest, long count, ArrayHandle... inputs) {
        Segments.checkWritable(dest.segment());
        if (dest.size() < count) {
            throw new IllegalArgumentException("the destination has " + dest.size() + " elements, but needs " + count);
        }
        for (ArrayHandle input : inputs) {
            Segments.checkReadable(input.segment());
            if (Overlap.exists(
                    input.segment(),
                    input.strideBytes(),
                    input.elementBytes(),
                    dest.segment(),
                    dest.strideBytes(),
                    dest.elementBytes(),
                    count)) {
                throw new IllegalArgumentException("the destination " + dest + " overlaps the input " + input);
            }
        }
    }
}
