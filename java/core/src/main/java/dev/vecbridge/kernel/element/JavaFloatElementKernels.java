package dev.vecbridge.kernel.element;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code componentwise.c}. */
final class JavaFloatElementKernels implements FloatElementKernels {

    /** The elements of which one component is done before the next: few enough to stay in the cache. */
    private static final int RUN = 256;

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
        for (long begin = 0; begin < count; begin += RUN) {
            long end = Math.min(count, begin + RUN);
            for (int f = 0; f < components; f++) {
                float bConstant = pick(f, b0, b1, b2, b3);
                float cConstant = pick(f, c0, c1, c2, c3);
                int bField = bFields == 1 ? 0 : f;
                int cField = cFields == 1 ? 0 : f;
                for (long i = begin; i < end; i++) {
                    float x = get(a, aAt + i * aStride, f);
                    float y = bFields == 0 ? bConstant : get(b, bAt + i * bStride, bField);
                    float z = cFields == 0 ? cConstant : get(c, cAt + i * cStride, cField);
                    set(
                            dst,
                            dstAt + i * dstStride,
                            f,
                            op == Operation.WEIGHTED ? x + y * b0 + z * c0 : apply(op, x, y, z));
                }
            }
        }
    }

    private static float pick(int field, float x, float y, float z, float w) {
        return field < 2 ? (field == 0 ? x : y) : (field == 2 ? z : w);
    }

    private static float apply(int op, float a, float b, float c) {
        return switch (op) {
            case Operation.ABS -> Math.abs(a);
            case Operation.SQRT -> Scalars.sqrt(a);
            case Operation.ADD -> a + b;
            case Operation.SUB -> a - b;
            case Operation.MUL -> a * b;
            case Operation.DIV -> a / b;
            case Operation.MIN -> Math.min(a, b);
            case Operation.MAX -> Math.max(a, b);
            case Operation.FMA, Operation.MUL_ADD -> a * b + c;
            case Operation.CLAMP -> Math.min(Math.max(a, b), c);
            default -> a * (1 - c) + b * c;
        };
    }
}
