package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.dispatch.DoubleFields;
import dev.vecbridge.kernel.dispatch.FloatFields;
import java.lang.foreign.MemorySegment;

/** Writes a number to a field of the other precision. */
final class Conversions {
    private Conversions() {}

    static void set(MemorySegment doubles, long element, int field, float value) {
        DoubleFields.set(doubles, element, field, value);
    }

    static void set(MemorySegment floats, long element, int field, double value) {
        FloatFields.set(floats, element, field, (float) value);
    }
}
