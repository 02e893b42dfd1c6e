package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.stage.DoubleStage;
import dev.vecbridge.kernel.stage.FloatStage;
import java.lang.foreign.MemorySegment;

/** Stores a staged block as fields of the other precision. */
final class Conversions {
    private Conversions() {}

    static void store(float[] block, MemorySegment dst, long at, long stride, int fields, int count) {
        int length = fields * count;
        double[] out = DoubleStage.A.room(length);
        for (int i = 0; i < length; i++) {
            out[i] = block[i];
        }
        DoubleStage.A.store(dst, at, stride, fields, count);
    }

    static void store(double[] block, MemorySegment dst, long at, long stride, int fields, int count) {
        int length = fields * count;
        float[] out = FloatStage.A.room(length);
        for (int i = 0; i < length; i++) {
            out[i] = (float) block[i];
        }
        FloatStage.A.store(dst, at, stride, fields, count);
    }
}
