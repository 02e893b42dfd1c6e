package dev.vecbridge.kernel.color;

import dev.vecbridge.color.internal.FloatSrgb;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code vb_srgb}. It takes a root of every field of a block, in loops that are vectorized. */
final class JavaFloatColorKernels implements FloatColorKernels {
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
            x[i] = FloatSrgb.base(x[i]);
        }
        float[] y = guesses(x, 5, length);
        for (int step = 0; step < FloatSrgb.NEWTON_STEPS; step++) {
            towardFifthRoots(x, y, length);
        }
        for (int i = 0; i < length; i++) {
            y[i] = FloatSrgb.decodingCurve(x[i], y[i]);
        }
        for (int i = 0; i < length; i += 4) {
            colors[i] = FloatSrgb.decoded(colors[i], y[i]);
            colors[i + 1] = FloatSrgb.decoded(colors[i + 1], y[i + 1]);
            colors[i + 2] = FloatSrgb.decoded(colors[i + 2], y[i + 2]);
        }
    }

    private static void encode(float[] colors, float[] x, int length) {
        float[] y = guesses(x, 3, length);
        for (int step = 0; step < FloatSrgb.NEWTON_STEPS; step++) {
            towardCubeRoots(x, y, length);
        }
        for (int i = 0; i < length; i++) {
            y[i] = FloatSrgb.encodingCurve(y[i]);
        }
        for (int i = 0; i < length; i += 4) {
            colors[i] = FloatSrgb.encoded(colors[i], y[i]);
            colors[i + 1] = FloatSrgb.encoded(colors[i + 1], y[i + 1]);
            colors[i + 2] = FloatSrgb.encoded(colors[i + 2], y[i + 2]);
        }
    }

    private static float[] guesses(float[] x, int degree, int length) {
        float[] y = FloatStage.C.room(length);
        for (int i = 0; i < length; i++) {
            y[i] = FloatSrgb.guess(x[i], degree);
        }
        return y;
    }

    private static void towardCubeRoots(float[] x, float[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] = FloatSrgb.towardCubeRoot(x[i], y[i]);
        }
    }

    private static void towardFifthRoots(float[] x, float[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] = FloatSrgb.towardFifthRoot(x[i], y[i]);
        }
    }
}
