package dev.vecbridge.kernel.dispatch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** Reads and writes the {@code float} fields of an element that starts at any byte of a segment. */
public final class FloatFields {
    private FloatFields() {}

    /** Returns one field of the element at byte offset {@code element}. */
    public static float get(MemorySegment segment, long element, int field) {
        return segment.get(JAVA_FLOAT_UNALIGNED, element + (long) field * Float.BYTES);
    }

    /** Writes one field of the element at byte offset {@code element}. */
    public static void set(MemorySegment segment, long element, int field, float value) {
        segment.set(JAVA_FLOAT_UNALIGNED, element + (long) field * Float.BYTES, value);
    }
}
