package dev.vecbridge.kernel.box;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code box_transform.c}. */
final class JavaFloatBoxKernels implements FloatBoxKernels {

    @Override
    public void transform(
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            float c3r0,
            float c3r1,
            float c3r2) {
        for (long i = 0; i < count; i++) {
            one(
                    src,
                    i * srcStride,
                    dst,
                    i * dstStride,
                    c0r0,
                    c0r1,
                    c0r2,
                    c1r0,
                    c1r1,
                    c1r2,
                    c2r0,
                    c2r1,
                    c2r2,
                    c3r0,
                    c3r1,
                    c3r2);
        }
    }

    @Override
    public void transformEach(
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long m = i * matricesStride;
            one(
                    src,
                    i * srcStride,
                    dst,
                    i * dstStride,
                    get(matrices, m, 0),
                    get(matrices, m, 1),
                    get(matrices, m, 2),
                    get(matrices, m, 4),
                    get(matrices, m, 5),
                    get(matrices, m, 6),
                    get(matrices, m, 8),
                    get(matrices, m, 9),
                    get(matrices, m, 10),
                    get(matrices, m, 12),
                    get(matrices, m, 13),
                    get(matrices, m, 14));
        }
    }

    private static void one(
            MemorySegment src,
            long from,
            MemorySegment dst,
            long to,
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            float c3r0,
            float c3r1,
            float c3r2) {
        float x0 = get(src, from, 0);
        float y0 = get(src, from, 1);
        float z0 = get(src, from, 2);
        float x1 = get(src, from, 3);
        float y1 = get(src, from, 4);
        float z1 = get(src, from, 5);

        boolean empty = x1 < x0 || y1 < y0 || z1 < z0;
        for (int r = 0; r < 3; r++) {
            float x = pick(r, c0r0, c0r1, c0r2);
            float y = pick(r, c1r0, c1r1, c1r2);
            float z = pick(r, c2r0, c2r1, c2r2);
            float move = pick(r, c3r0, c3r1, c3r2);
            set(
                    dst,
                    to,
                    r,
                    empty ? Float.POSITIVE_INFINITY : 0 + low(x, x0, x1) + low(y, y0, y1) + low(z, z0, z1) + move);
            set(
                    dst,
                    to,
                    3 + r,
                    empty ? Float.NEGATIVE_INFINITY : 0 - low(-x, x0, x1) - low(-y, y0, y1) - low(-z, z0, z1) + move);
        }
    }

    private static float pick(int row, float first, float second, float third) {
        return row == 0 ? first : row == 1 ? second : third;
    }

    /** An axis that doesn't count adds nothing, even if the box is endless along it. */
    private static float low(float factor, float a, float b) {
        return factor == 0 ? 0 : Math.min(factor * a, factor * b);
    }
}
