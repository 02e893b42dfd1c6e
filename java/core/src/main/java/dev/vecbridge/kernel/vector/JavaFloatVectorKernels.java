package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on whole vectors. */
final class JavaFloatVectorKernels implements FloatVectorKernels {
    private static final float[] UNUSED = {};

    @Override
    public void geometric(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3) {
        int results = op == Operation.NORMALIZE || (op == Operation.CROSS && components == 3) ? components : 1;
        // A vector replaces the first operand.
        FloatStage out = results == 1 ? FloatStage.C : FloatStage.A;
        int n = Stage.block(count, components);
        boolean constant = bFields == 0 && op != Operation.LENGTH && op != Operation.NORMALIZE;
        float[] y = constant ? FloatRuns.repeat(FloatStage.B, b0, b1, b2, b3, components, n) : UNUSED;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] x = FloatStage.A.load(a, aAt + i * aStride, aStride, components, n);
            if (bFields != 0) {
                y = FloatStage.B.load(b, bAt + i * bStride, bStride, components, n);
            }
            apply(op, x, y, out.room(n), components, n);
            out.store(dst, dstAt + i * dstStride, dstStride, results, n);
        }
    }

    private static void apply(int op, float[] a, float[] b, float[] out, int components, int count) {
        switch (op) {
            case Operation.DOT -> FloatVectors.dots(a, b, out, components, count);
            case Operation.LENGTH -> FloatVectors.lengths(a, out, components, count);
            case Operation.DISTANCE -> {
                FloatRuns.sub(a, b, components * count);
                FloatVectors.lengths(a, out, components, count);
            }
            case Operation.NORMALIZE -> FloatVectors.normalize(a, components, count);
            default -> {
                if (components == 2) {
                    FloatVectors.crosses2(a, b, out, count);
                } else {
                    FloatVectors.crosses3(a, b, out, count);
                }
            }
        }
    }

    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        geometric(
                Operation.NORMALIZE, components, src, 0, srcStride, src, 0, 0, 0, dst, 0, dstStride, count, 0, 0, 0, 0);
    }

    @Override
    public void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count) {
        FloatFolds.bounds(src, srcStride, box, count);
    }

    @Override
    public void sum(int components, MemorySegment src, long srcStride, MemorySegment totals, long count, double scale) {
        FloatFolds.sum(components, src, srcStride, totals, count, scale);
    }
}
