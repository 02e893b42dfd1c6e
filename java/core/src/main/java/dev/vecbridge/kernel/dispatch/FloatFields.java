package dev.vecbridge.kernel.dispatch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Reaches single {@code float} fields of an element that starts at any byte. A loop over a batch stages it instead. */
public final class FloatFields {
    /** The layout of a field. */
    public static final ValueLayout.OfFloat FIELD = JAVA_FLOAT_UNALIGNED;

    /** The bytes in a field. */
    public static final long SIZE = Float.BYTES;

    private FloatFields() {}

    /** Returns one field of the element at byte offset {@code element}. */
    public static float get(MemorySegment segment, long element, int field) {
        return segment.get(FIELD, element + field * SIZE);
    }

    /** Writes one field of the element at byte offset {@code element}. */
    public static void set(MemorySegment segment, long element, int field, float value) {
        segment.set(FIELD, element + field * SIZE, value);
    }
}
