package dev.vecbridge.io.mesh;

import dev.vecbridge.memory.ArrayHandle;
import java.lang.foreign.ValueLayout;

/** The type that a mesh's numbers have in memory. */
enum Precision {
    FLOAT(Float.BYTES),
    DOUBLE(Double.BYTES);

    private final int bytes;

    Precision(int bytes) {
        this.bytes = bytes;
    }

    boolean holds(double value) {
        return this == FLOAT ? Float.isFinite((float) value) : Double.isFinite(value);
    }

    /** Returns the shortest text that reads back as this value. */
    String text(double value) {
        return this == FLOAT ? Float.toString((float) value) : Double.toString(value);
    }

    double round(double value) {
        return this == FLOAT ? (float) value : value;
    }

    double get(ArrayHandle array, long index, int field) {
        long offset = index * array.strideBytes() + (long) field * bytes;
        return this == FLOAT
                ? array.segment().get(ValueLayout.JAVA_FLOAT_UNALIGNED, offset)
                : array.segment().get(ValueLayout.JAVA_DOUBLE_UNALIGNED, offset);
    }

    void set(ArrayHandle array, long index, int field, double value) {
        long offset = index * array.strideBytes() + (long) field * bytes;
        if (this == FLOAT) {
            array.segment().set(ValueLayout.JAVA_FLOAT_UNALIGNED, offset, (float) value);
        } else {
            array.segment().set(ValueLayout.JAVA_DOUBLE_UNALIGNED, offset, value);
        }
    }
}
