package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.stage.FloatLoop;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on whole vectors. */
final class JavaFloatVectorKernels implements FloatVectorKernels {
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
        float[] constants = bFields == 0 ? FloatLoop.constants(b0, b1, b2, b3, 0, 0, 0, 0) : FloatLoop.NONE;
        FloatVectorLoops.of(op, components, bFields)
                .run(
                        a,
                        aAt,
                        aStride,
                        b,
                        bAt,
                        bFields == 0 ? 0 : bStride,
                        a,
                        0,
                        0,
                        dst,
                        dstAt,
                        dstStride,
                        count,
                        constants);
    }

    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        FloatVectorLoops.of(Operation.NORMALIZE, components, 0)
                .run(src, srcStride, dst, dstStride, count, FloatLoop.NONE);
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
