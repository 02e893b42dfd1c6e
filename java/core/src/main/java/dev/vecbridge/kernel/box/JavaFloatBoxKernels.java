package dev.vecbridge.kernel.box;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels that move boxes. */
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
        float[] m = FloatStage.B.room(16);
        m[0] = c0r0;
        m[1] = c0r1;
        m[2] = c0r2;
        m[4] = c1r0;
        m[5] = c1r1;
        m[6] = c1r2;
        m[8] = c2r0;
        m[9] = c2r1;
        m[10] = c2r2;
        m[12] = c3r0;
        m[13] = c3r1;
        m[14] = c3r2;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 6);
            float[] boxes = FloatStage.A.load(src, i * srcStride, srcStride, 6, n);
            move(boxes, m, 0, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 6, n);
        }
    }

    @Override
    public void projectBoxes(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        FloatBoxProjection.run(src, srcStride, dst, dstStride, count, m);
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
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 16);
            float[] boxes = FloatStage.A.load(src, i * srcStride, srcStride, 6, n);
            move(boxes, FloatStage.B.load(matrices, i * matricesStride, matricesStride, 16, n), 16, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 6, n);
        }
    }

    /** A step of 0 shares one 4×4 matrix. */
    private static void move(float[] boxes, float[] m, int step, int count) {
        for (int i = 0; i < count; i++) {
            float x0 = boxes[6 * i];
            float y0 = boxes[6 * i + 1];
            float z0 = boxes[6 * i + 2];
            float x1 = boxes[6 * i + 3];
            float y1 = boxes[6 * i + 4];
            float z1 = boxes[6 * i + 5];
            if (x1 < x0 || y1 < y0 || z1 < z0) {
                FloatBoxProjection.fill(boxes, 6 * i, Float.POSITIVE_INFINITY);
                continue;
            }
            for (int r = 0; r < 3; r++) {
                int at = step * i + r;
                float a = m[at];
                float b = m[at + 4];
                float c = m[at + 8];
                float low = 0 + Math.min(a * x0, a * x1) + Math.min(b * y0, b * y1) + Math.min(c * z0, c * z1);
                float high = 0 + Math.max(a * x0, a * x1) + Math.max(b * y0, b * y1) + Math.max(c * z0, c * z1);
                if (Float.isNaN(low + high)) {
                    low = 0 + least(a, x0, x1) + least(b, y0, y1) + least(c, z0, z1);
                    high = 0 - least(-a, x0, x1) - least(-b, y0, y1) - least(-c, z0, z1);
                }
                boxes[6 * i + r] = low + m[at + 12];
                boxes[6 * i + 3 + r] = high + m[at + 12];
            }
        }
    }

    /** An axis that doesn't count adds nothing, even if the box is endless along it. */
    private static float least(float factor, float a, float b) {
        return factor == 0 ? 0 : Math.min(factor * a, factor * b);
    }
}
