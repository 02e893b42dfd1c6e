package dev.vecbridge.kernel.color;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code vb_srgb}. It takes a root of every field of a block, in loops that are vectorized. */
final class JavaFloatColorKernels implements FloatColorKernels {
    private static final double KNEE = 0.04045;
    private static final float OFFSET = 0.055f;
    private static final double SLOPE = 12.92;
    private static final int NEWTON_STEPS = Float.BYTES == 4 ? 4 : 5;

    @Override
    public void srgb(int toLinear, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] colors = FloatStage.A.load(src, i * srcStride, srcStride, 4, n);
            float[] sizes = FloatStage.B.room(4 * n);
            System.arraycopy(colors, 0, sizes, 0, 4 * n);
            FloatRuns.abs(sizes, 4 * n);
            if (toLinear == 0) {
                encode(colors, sizes, 4 * n);
            } else {
                decode(colors, sizes, 4 * n);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, 4, n);
        }
    }

    private static void decode(float[] colors, float[] x, int length) {
        for (int i = 0; i < length; i++) {
            x[i] = (x[i] + OFFSET) / (1 + OFFSET);
        }
        float[] y = guesses(x, 5, length);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            towardFifthRoots(x, y, length);
        }
        FloatRuns.mul(y, x, length);
        FloatRuns.mul(y, y, length);
        finish(colors, y, (float) KNEE, 1, (float) SLOPE, length);
    }

    private static void encode(float[] colors, float[] x, int length) {
        float[] y = guesses(x, 3, length);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            towardCubeRoots(x, y, length);
        }
        for (int i = 0; i < length; i++) {
            float power = y[i] * Scalars.sqrt(Scalars.sqrt(y[i]));
            y[i] = power + (power - 1) * OFFSET;
        }
        finish(colors, y, (float) (KNEE / SLOPE), (float) SLOPE, 1, length);
    }

    private static float[] guesses(float[] x, int degree, int length) {
        float[] y = FloatStage.C.room(length);
        Roots.guess(x, y, degree, length);
        return y;
    }

    private static void towardCubeRoots(float[] x, float[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] += (x[i] / (y[i] * y[i]) - y[i]) * (float) (1.0 / 3);
        }
    }

    private static void towardFifthRoots(float[] x, float[] y, int length) {
        for (int i = 0; i < length; i++) {
            float square = y[i] * y[i];
            y[i] += (x[i] / (square * square) - y[i]) * (float) (1.0 / 5);
        }
    }

    /** Takes the curve above the knee and a straight line below it. Alpha and what isn't finite stay as they are. */
    private static void finish(float[] colors, float[] curve, float knee, float rise, float run, int length) {
        for (int i = 0; i < length; i++) {
            float value = colors[i];
            if ((i & 3) != 3 && Float.isFinite(value)) {
                colors[i] = Math.abs(value) <= knee ? value * rise / run : value < 0 ? -curve[i] : curve[i];
            }
        }
    }
}
