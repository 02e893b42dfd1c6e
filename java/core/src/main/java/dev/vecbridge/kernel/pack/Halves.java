package dev.vecbridge.kernel.pack;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.Stage;
import java.util.Arrays;

/** Converts between staged floats and IEEE halves. */
final class Halves {
    private static final short NAN = 0x7e00;
    private static final int INFINITY = 0x7c00;
    private static final float[] ZEROS = new float[Stage.FIELDS];

    private Halves() {}

    /** Every NaN gets the same code. It overwrites the values. */
    static void encode(float[] values, short[] halves, int length) {
        narrow(values, halves, length);
        if (!areFinite(values, length)) {
            for (int i = 0; i < length; i++) {
                halves[i] = (halves[i] & Short.MAX_VALUE) > INFINITY ? NAN : halves[i];
            }
        }
    }

    private static void narrow(float[] values, short[] halves, int length) {
        for (int i = 0; i < length; i++) {
            halves[i] = Float.floatToFloat16(values[i]);
        }
    }

    /** A loop that branches isn't vectorized, but both of these steps are. */
    private static boolean areFinite(float[] values, int length) {
        FloatRuns.sub(values, values, length);
        return Arrays.equals(values, 0, length, ZEROS, 0, length);
    }

    static void decode(short[] halves, float[] values, int length) {
        for (int i = 0; i < length; i++) {
            values[i] = Float.float16ToFloat(halves[i]);
        }
    }
}
