package dev.vecbridge.kernel.pack;

import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.vector.FloatVectorLoops;
import dev.vecbridge.math.internal.Scalars;

/** Converts in place between staged directions and their two coordinates on an unfolded octahedron. */
final class Octahedron {
    private Octahedron() {}

    static void flatten(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float x = values[3 * i];
            float y = values[3 * i + 1];
            float z = values[3 * i + 2];
            float range = Scalars.rangeScale(x * x + y * y + z * z);
            float size = Math.abs(x * range) + Math.abs(y * range) + Math.abs(z * range);
            float u = x * range / size;
            float v = y * range / size;
            float height = z * range / size;
            values[2 * i] = fold(u, v, height);
            values[2 * i + 1] = fold(v, u, height);
        }
    }

    static void raise(float[] values, int count) {
        // From the last, since each element grows.
        for (int i = count - 1; i >= 0; i--) {
            float u = values[2 * i];
            float v = values[2 * i + 1];
            float z = 1 - Math.abs(u) - Math.abs(v);
            values[3 * i] = fold(u, v, z);
            values[3 * i + 1] = fold(v, u, z);
            values[3 * i + 2] = z;
        }
        FloatVectorLoops.NORMALIZE3.runStaged(values, values, values, values, count, FloatLoop.NONE);
    }

    private static float fold(float own, float other, float height) {
        return height < 0 ? Math.copySign(1 - Math.abs(other), own) : own;
    }
}
