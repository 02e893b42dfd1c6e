package dev.vecbridge.kernel.dispatch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/**
 * How the Java kernels reach the {@code float} fields of an element that starts at any byte of a segment.
 *
 * <p>Two things make such a loop several times slower, so the kernels spell their bodies out. After about twenty
 * accesses the JIT stops inlining, so a later helper stays a call. And before each inner loop over a few fields, it
 * spends longer on preparing the bounds checks than the loop takes.
 */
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
