package dev.vecbridge.memory;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.stage.DoubleStage;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import dev.vecbridge.math.Point3f;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Reduces an array to a value, and allocates nothing but that: the kernels write to the stage E. */
final class FloatReductions {
    private FloatReductions() {}

    static Bounds3f bounds(ArrayHandle points) {
        Segments.checkReadable(points.segment);
        float[] corners = empty();
        FloatVectorKernels.FAMILY.active().bounds3(points.segment, points.stride, FloatStage.E.view(6), points.size);
        return new Bounds3f(Point3f.fromArray(corners, 0), Point3f.fromArray(corners, 3));
    }

    static void writeBounds(MemorySegment box, ArrayHandle points) {
        FloatVectorKernels kernels = FloatVectorKernels.FAMILY.active();
        empty();
        FloatStage.E.store(box, 0, 0, 6, 1);
        kernels.bounds3(points.segment, points.stride, box, points.size);
    }

    private static float[] empty() {
        float[] corners = FloatStage.E.room(6);
        Arrays.fill(corners, 0, 3, Float.POSITIVE_INFINITY);
        Arrays.fill(corners, 3, 6, Float.NEGATIVE_INFINITY);
        return corners;
    }

    /**
     * Returns the sum of each component over a divisor, even if the sum itself is too large for a double. The array is
     * a stage, so it must be read before the next kernel runs.
     */
    static double[] sums(ArrayHandle src, double divisor) {
        Segments.checkReadable(src.segment);
        int components = FloatArithmetic.fields(src);
        double[] sums = scaledSums(src, components, 1);
        double[] smaller = null;
        for (int c = 0; c < components; c++) {
            if (Double.isFinite(sums[c])) {
                sums[c] /= divisor;
                continue;
            }
            if (smaller == null) {
                sums = Arrays.copyOf(sums, components);
                smaller = scaledSums(src, components, 0x1p-64);
            }
            sums[c] = smaller[c] / divisor * 0x1p64;
        }
        return sums;
    }

    private static double[] scaledSums(ArrayHandle src, int components, double scale) {
        double[] pairs = DoubleStage.E.room(8);
        Arrays.fill(pairs, 0, 8, 0);
        FloatVectorKernels.FAMILY
                .active()
                .sum(components, src.segment, src.stride, DoubleStage.E.view(8), src.size, scale);
        for (int c = 0; c < components; c++) {
            // What rounding took from an infinite sum is NaN.
            pairs[c] = pairs[2 * c] + (Double.isFinite(pairs[2 * c]) ? pairs[2 * c + 1] : 0);
        }
        return pairs;
    }
}
