package dev.vecbridge.kernel.box;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The Java form of {@code box_transform.c}. */
final class JavaFloatBoxKernels implements FloatBoxKernels {
    @Override
    public void transformBoxes(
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
        run(
                null, 0, src, srcStride, dst, dstStride, count, c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2,
                c3r0, c3r1, c3r2);
    }

    @Override
    public void transformEachBox(
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        run(matrices, matricesStride, src, srcStride, dst, dstStride, count, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** If there are matrices, each box gets its own in place of the shared one. */
    private static void run(
            @Nullable MemorySegment matrices,
            long matricesStride,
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
            long from = i * srcStride;
            long to = i * dstStride;
            if (matrices != null) {
                long at = i * matricesStride;
                c0r0 = matrices.get(FIELD, at);
                c0r1 = matrices.get(FIELD, at + SIZE);
                c0r2 = matrices.get(FIELD, at + 2 * SIZE);
                c1r0 = matrices.get(FIELD, at + 4 * SIZE);
                c1r1 = matrices.get(FIELD, at + 5 * SIZE);
                c1r2 = matrices.get(FIELD, at + 6 * SIZE);
                c2r0 = matrices.get(FIELD, at + 8 * SIZE);
                c2r1 = matrices.get(FIELD, at + 9 * SIZE);
                c2r2 = matrices.get(FIELD, at + 10 * SIZE);
                c3r0 = matrices.get(FIELD, at + 12 * SIZE);
                c3r1 = matrices.get(FIELD, at + 13 * SIZE);
                c3r2 = matrices.get(FIELD, at + 14 * SIZE);
            }
            float x0 = src.get(FIELD, from);
            float y0 = src.get(FIELD, from + SIZE);
            float z0 = src.get(FIELD, from + 2 * SIZE);
            float x1 = src.get(FIELD, from + 3 * SIZE);
            float y1 = src.get(FIELD, from + 4 * SIZE);
            float z1 = src.get(FIELD, from + 5 * SIZE);
            boolean finite = Float.isFinite(
                    c0r0 + c0r1 + c0r2 + c1r0 + c1r1 + c1r2 + c2r0 + c2r1 + c2r2 + ((x1 - x0) + (y1 - y0) + (z1 - z0)));
            float lowX = Float.POSITIVE_INFINITY;
            float lowY = Float.POSITIVE_INFINITY;
            float lowZ = Float.POSITIVE_INFINITY;
            float highX = Float.NEGATIVE_INFINITY;
            float highY = Float.NEGATIVE_INFINITY;
            float highZ = Float.NEGATIVE_INFINITY;
            if (!(x1 < x0 || y1 < y0 || z1 < z0)) {
                lowX = 0 + low(c0r0, x0, x1, finite) + low(c1r0, y0, y1, finite) + low(c2r0, z0, z1, finite) + c3r0;
                lowY = 0 + low(c0r1, x0, x1, finite) + low(c1r1, y0, y1, finite) + low(c2r1, z0, z1, finite) + c3r1;
                lowZ = 0 + low(c0r2, x0, x1, finite) + low(c1r2, y0, y1, finite) + low(c2r2, z0, z1, finite) + c3r2;
                highX = 0 + high(c0r0, x0, x1, finite) + high(c1r0, y0, y1, finite) + high(c2r0, z0, z1, finite) + c3r0;
                highY = 0 + high(c0r1, x0, x1, finite) + high(c1r1, y0, y1, finite) + high(c2r1, z0, z1, finite) + c3r1;
                highZ = 0 + high(c0r2, x0, x1, finite) + high(c1r2, y0, y1, finite) + high(c2r2, z0, z1, finite) + c3r2;
            }
            dst.set(FIELD, to, lowX);
            dst.set(FIELD, to + SIZE, lowY);
            dst.set(FIELD, to + 2 * SIZE, lowZ);
            dst.set(FIELD, to + 3 * SIZE, highX);
            dst.set(FIELD, to + 4 * SIZE, highY);
            dst.set(FIELD, to + 5 * SIZE, highZ);
        }
    }

    private static float low(float factor, float min, float max, boolean finite) {
        return finite ? factor * (factor < 0 ? max : min) : least(factor, min, max);
    }

    private static float high(float factor, float min, float max, boolean finite) {
        return finite ? factor * (factor < 0 ? min : max) : -least(-factor, min, max);
    }

    /** An axis that doesn't count adds nothing, even if the box is endless along it. */
    private static float least(float factor, float a, float b) {
        return factor == 0 ? 0 : Math.min(factor * a, factor * b);
    }
}
