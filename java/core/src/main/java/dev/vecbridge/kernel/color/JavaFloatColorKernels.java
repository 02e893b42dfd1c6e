package dev.vecbridge.kernel.color;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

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
        for (long i = 0; i < count; i++) {
            for (int c = 0; c < 4; c++) {
                float value = get(src, i * srcStride, c);
                if (c < 3 && Float.isFinite(value)) {
                    value = Math.copySign(toLinear == 0 ? encode(Math.abs(value)) : decode(Math.abs(value)), value);
                }
                set(dst, i * dstStride, c, value);
            }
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
