package dev.vecbridge.kernel.element;

import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Loop;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/**
 * The Java form of {@code vb_componentwise}. Packed arrays and those on the heap are staged with all components, so
 * that each loop is flat and the JIT vectorizes it. Others are worked on where they lie.
 */
final class JavaFloatElementKernels implements FloatElementKernels {
    private static final float[] UNUSED = {};

    /** From so many fields on, vectorizing pays for staging. */
    private static final int MANY = 128;

    @Override
    public void componentwise(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment c,
            long cAt,
            long cStride,
            int cFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3,
            float c0,
            float c1,
            float c2,
            float c3) {
        long packed = (long) components * Float.BYTES;
        boolean flat = aStride == packed
                && dstStride == packed
                && (bFields == 0 || bStride == packed)
                && (cFields == 0 || cStride == packed)
                && count * components >= MANY;
        Loop loop = flat || !Loop.reaches(a, b, c, dst)
                ? null
                : FloatComponentLoops.of(op == Operation.MUL_ADD ? Operation.FMA : op, components, bFields, cFields);
        if (loop != null) {
            float[] constants = FloatLoop.constants(b0, b1, b2, b3, c0, c1, c2, c3);
            loop.runAll(a, aAt, aStride, b, bAt, bStride, c, cAt, cStride, dst, dstAt, dstStride, count, constants);
            return;
        }
        int n = Stage.block(count, components);
        float[] y = op >= Operation.ADD && bFields == 0
                ? FloatRuns.repeat(FloatStage.B, b0, b1, b2, b3, components, n)
                : UNUSED;
        float[] z = op >= Operation.FMA && cFields == 0
                ? FloatRuns.repeat(FloatStage.C, c0, c1, c2, c3, components, n)
                : UNUSED;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] x = FloatStage.A.load(a, aAt + i * aStride, aStride, components, n);
            if (bFields != 0) {
                y = operand(FloatStage.B, b, bAt + i * bStride, bStride, bFields, components, n);
            }
            if (cFields != 0) {
                z = operand(FloatStage.C, c, cAt + i * cStride, cStride, cFields, components, n);
            }
            apply(op, x, y, z, b0, c0, components * n);
            FloatStage.A.store(dst, dstAt + i * dstStride, dstStride, components, n);
        }
    }

    private static float[] operand(
            FloatStage stage, MemorySegment src, long at, long stride, int fields, int components, int count) {
        if (fields == components) {
            return stage.load(src, at, stride, fields, count);
        }
        float[] elements = stage.room(components * count);
        FloatRuns.spread(FloatStage.D.load(src, at, stride, 1, count), elements, components, count);
        return elements;
    }

    private static void apply(int op, float[] a, float[] b, float[] c, float bWeight, float cWeight, int length) {
        switch (op) {
            case Operation.ABS -> FloatRuns.abs(a, length);
            case Operation.SQRT -> FloatRuns.sqrt(a, length);
            case Operation.ADD -> FloatRuns.add(a, b, length);
            case Operation.SUB -> FloatRuns.sub(a, b, length);
            case Operation.MUL -> FloatRuns.mul(a, b, length);
            case Operation.DIV -> FloatRuns.div(a, b, length);
            case Operation.MIN -> FloatRuns.min(a, b, length);
            case Operation.MAX -> FloatRuns.max(a, b, length);
            case Operation.FMA, Operation.MUL_ADD -> FloatRuns.mulAdd(a, b, c, length);
            case Operation.CLAMP -> {
                FloatRuns.max(a, b, length);
                FloatRuns.min(a, c, length);
            }
            case Operation.WEIGHTED -> {
                FloatRuns.addMultiple(a, b, bWeight, length);
                FloatRuns.addMultiple(a, c, cWeight, length);
            }
            default -> FloatRuns.lerp(a, b, c, length);
        }
    }
}
