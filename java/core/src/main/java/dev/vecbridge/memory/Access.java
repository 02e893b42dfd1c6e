package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Overlap;
import dev.vecbridge.kernel.dispatch.Segments;

/**
 * Checks the arguments of a batch call. Kernels check nothing, and a downcall looks at neither bounds nor read-only, so
 * this is what stands between a mistake and a crash. A check that passes allocates nothing.
 */
final class Access {
    private Access() {}

    /** Checks that a destination can take {@code count} results. */
    static void checkDestination(ArrayHandle dest, long count) {
        Segments.checkWritable(dest.segment);
        if (dest.size < count) {
            throw new IllegalArgumentException("the destination has " + dest.size + " elements, but needs " + count);
        }
    }

    /** Checks an element-by-element operation, and returns its number of elements. */
    static long checkMap(ArrayHandle src, ArrayHandle dest) {
        checkDestination(dest, src.size);
        checkInput(src, dest, src.size);
        return src.size;
    }

    /** Checks one more input of an element-by-element operation. */
    static void checkInput(ArrayHandle input, ArrayHandle dest, long count) {
        Segments.checkReadable(input.segment);
        checkSameSize(count, input.size);
        if (!input.isSamePlace(dest, count)) {
            checkApart(input, dest, count);
        }
    }

    static void checkSameSize(long first, long second) {
        if (first != second) {
            throw new IllegalArgumentException("the inputs differ in size: " + first + " and " + second);
        }
    }

    /** Checks an operation that reduces an array to one element. */
    static void checkReduction(ArrayHandle src, Handle dest) {
        Segments.checkReadable(src.segment);
        Segments.checkWritable(dest.segment());
        long bytes = dest.segment().byteSize();
        if (Overlap.exists(src.segment, src.stride, src.elementBytes, dest.segment(), bytes, bytes, 1)) {
            throw new IllegalArgumentException("the destination overlaps the input " + src);
        }
    }

    /** Checks that an {@code int} can name each element. */
    static void checkIndexable(ArrayHandle array) {
        if (array.size > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "int indices can name " + Integer.MAX_VALUE + " elements, not " + array.size + ": work on slices");
        }
    }

    /** Checks that the first {@code count} elements of two destinations share no byte. */
    static void checkDestinationsApart(ArrayHandle first, ArrayHandle second, long count) {
        // Only a clash somewhere is worth a view of the part that matters.
        if (first.overlaps(second, count)) {
            checkApart(first.slice(0, count), second, count);
        }
    }

    /** Checks that an input shares no byte with the first {@code count} elements of the destination. */
    static void checkApart(ArrayHandle input, ArrayHandle dest, long count) {
        if (input.overlaps(dest, count)) {
            throw new IllegalArgumentException("the destination " + dest + " overlaps the input " + input
                    + ", and starts " + (dest.segment.address() - input.segment.address())
                    + " bytes after it: it must be exactly an input, or share no byte with one");
        }
    }
}
