package dev.vecbridge.kernel.color;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code srgb.c}. */
final class JavaFloatColorKernels implements FloatColorKernels {

    private static final double KNEE = 0.04045;
    private static final float OFFSET = 0.055f;
    private static final double SLOPE = 12.92;
    private static final int NEWTON_STEPS = Float.BYTES == 4 ? 4 : 5;

    @Override
    public void srgb(int toLinear, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long field = 0; field < 4 * count; field++) {
            long i = field >> 2;
            long c = field & 3;
            float value = src.get(FIELD, i * srcStride + c * SIZE);
            if (c < 3 && Float.isFinite(value)) {
                value = Math.copySign(toLinear == 0 ? encode(Math.abs(value)) : decode(Math.abs(value)), value);
            }
            dst.set(FIELD, i * dstStride + c * SIZE, value);
        }
    }

    private static float decode(float size) {
        if (size <= (float) KNEE) {
            return size / (float) SLOPE;
        }
        float x = (size + OFFSET) / (1 + OFFSET);
        float halfPower = x * root(x, 5);
        return halfPower * halfPower;
    }

    private static float encode(float size) {
        if (size <= (float) (KNEE / SLOPE)) {
            return size * (float) SLOPE;
        }
        float third = root(size, 3);
        float power = third * Scalars.sqrt(Scalars.sqrt(third));
        return power + (power - 1) * OFFSET;
    }

    private static float root(float x, int degree) {
        float y = Roots.guess(x, degree);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            float square = y * y;
            y += (x / (degree == 3 ? square : square * square) - y) * (float) (1.0 / degree);
        }
        return y;
    }
}
