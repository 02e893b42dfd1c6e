package dev.vecbridge.memory;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.stage.DoubleStage;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import dev.vecbridge.math.Point3f;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Reduces an array to a value, and allocates nothing but that. */
final class FloatReductions {
    private FloatReductions() {}

    static Bounds3f bounds(ArrayHandle points) {
        Segments.checkReadable(points.segment);
        MemorySegment box = Scratch.atLeast(6 * Float.BYTES);
        writeBounds(box, points);
        float[] corners = FloatStage.A.load(box, 0, 0, 6, 1);
        return new Bounds3f(Point3f.fromArray(corners, 0), Point3f.fromArray(corners, 3));
    }

    static void writeBounds(MemorySegment box, ArrayHandle points) {
        FloatVectorKernels kernels = FloatVectorKernels.FAMILY.active();
        float[] empty = FloatStage.A.room(6);
        Arrays.fill(empty, 0, 3, Float.POSITIVE_INFINITY);
        Arrays.fill(empty, 3, 6, Float.NEGATIVE_INFINITY);
        FloatStage.A.store(box, 0, 0, 6, 1);
        kernels.bounds3(points.segment, points.stride, box, points.size);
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
        MemorySegment totals = Scratch.atLeast(8 * Double.BYTES);
        Arrays.fill(DoubleStage.A.room(2 * components), 0, 2 * components, 0);
        DoubleStage.A.store(totals, 0, 0, 2 * components, 1);
        FloatVectorKernels.FAMILY.active().sum(components, src.segment, src.stride, totals, src.size, scale);
        double[] pairs = DoubleStage.A.load(totals, 0, 0, 2 * components, 1);
        for (int c = 0; c < components; c++) {
            // What rounding took from an infinite sum is NaN.
            pairs[c] = pairs[2 * c] + (Double.isFinite(pairs[2 * c]) ? pairs[2 * c + 1] : 0);
        }
        return pairs;
    }
}
