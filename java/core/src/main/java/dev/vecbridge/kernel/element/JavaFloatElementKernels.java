package dev.vecbridge.kernel.element;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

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
        if (isFlat(components, aStride, components, 0, 0, 0, 0)
                && isFlat(components, dstStride, components, 0, 0, 0, 0)
                && isFlat(components, bStride, bFields, b0, b1, b2, b3)
                && isFlat(components, cStride, cFields, c0, c1, c2, c3)) {
            flat(
                    op,
                    a,
                    aAt,
                    bFields == 0 ? null : b,
                    bAt,
                    cFields == 0 ? null : c,
                    cAt,
                    dst,
                    dstAt,
                    count * components,
                    b0,
                    c0);
            return;
        }
        for (long begin = 0; begin < count; begin += RUN) {
            long end = Math.min(count, begin + RUN);
            for (int f = 0; f < components; f++) {
                float bConstant = pick(f, b0, b1, b2, b3);
                float cConstant = pick(f, c0, c1, c2, c3);
                int bField = bFields == 1 ? 0 : f;
                int cField = cFields == 1 ? 0 : f;
                for (long i = begin; i < end; i++) {
                    float x = a.get(FIELD, aAt + i * aStride + f * SIZE);
                    float y = bFields == 0 ? bConstant : b.get(FIELD, bAt + i * bStride + bField * SIZE);
                    float z = cFields == 0 ? cConstant : c.get(FIELD, cAt + i * cStride + cField * SIZE);
                    dst.set(FIELD, dstAt + i * dstStride + f * SIZE, apply(op, x, y, z, b0, c0));
                }
            }
        }
    }

    /** Tells whether an operand is one run of numbers, or the same number for every component. */
    private static boolean isFlat(int components, long stride, int fields, float x, float y, float z, float w) {
        if (fields != 0) {
            return fields == components && stride == components * SIZE;
        }
        return (components < 2 || Float.compare(x, y) == 0)
                && (components < 3 || Float.compare(x, z) == 0)
                && (components < 4 || Float.compare(x, w) == 0);
    }

    /** With a constant stride, the JIT checks the bounds once for the whole loop. */
    private static void flat(
            int op,
            MemorySegment a,
            long aAt,
            @Nullable MemorySegment b,
            long bAt,
            @Nullable MemorySegment c,
            long cAt,
            MemorySegment dst,
            long dstAt,
            long count,
            float b0,
            float c0) {
        for (long i = 0; i < count; i++) {
            float x = a.get(FIELD, aAt + i * SIZE);
            float y = b == null ? b0 : b.get(FIELD, bAt + i * SIZE);
            float z = c == null ? c0 : c.get(FIELD, cAt + i * SIZE);
            dst.set(FIELD, dstAt + i * SIZE, apply(op, x, y, z, b0, c0));
        }
    }

    private static float pick(int field, float x, float y, float z, float w) {
        return field < 2 ? (field == 0 ? x : y) : (field == 2 ? z : w);
    }

    private static float apply(int op, float a, float b, float c, float bWeight, float cWeight) {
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
            case Operation.WEIGHTED -> a + b * bWeight + c * cWeight;
            default -> a * (1 - c) + b * c;
        };
    }
}
