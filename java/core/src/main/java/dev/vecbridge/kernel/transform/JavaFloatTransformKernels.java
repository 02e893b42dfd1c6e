package dev.vecbridge.kernel.transform;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.kernel.matrix.FloatProducts;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code transform.c} and {@code mat_vec.c}. */
final class JavaFloatTransformKernels implements FloatTransformKernels {
    @Override
    public void affine(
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
            float x = get(src, from, 0);
            float y = get(src, from, 1);
            float z = get(src, from, 2);
            set(dst, to, 0, c0r0 * x + c1r0 * y + c2r0 * z + c3r0);
            set(dst, to, 1, c0r1 * x + c1r1 * y + c2r1 * z + c3r1);
            set(dst, to, 2, c0r2 * x + c1r2 * y + c2r2 * z + c3r2);
        }
    }

    @Override
    public void projective(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            float x = get(src, from, 0);
            float y = get(src, from, 1);
            float z = get(src, from, 2);
            float w = m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3();
            set(dst, to, 0, (m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0()) / w);
            set(dst, to, 1, (m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1()) / w);
            set(dst, to, 2, (m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2()) / w);
        }
    }

    @Override
    public void matVec(
            int rows,
            int inputs,
            int outputs,
            int point,
            MemorySegment matrices,
            long matricesStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long matrix = i * matricesStride;
            long from = i * srcStride;
            long to = i * dstStride;
            float x = row(0, rows, inputs, point, matrices, matrix, src, from);
            float y = row(1, rows, inputs, point, matrices, matrix, src, from);
            float z = rows > 2 ? row(2, rows, inputs, point, matrices, matrix, src, from) : 1;
            float w = rows > 3 ? row(3, rows, inputs, point, matrices, matrix, src, from) : 1;
            float divisor = point == 0 ? 1 : outputs == 2 ? z : w;
            set(dst, to, 0, x / divisor);
            set(dst, to, 1, y / divisor);
            if (outputs > 2) {
                set(dst, to, 2, z / divisor);
            }
            if (outputs > 3) {
                set(dst, to, 3, w);
            }
        }
    }

    private static float row(
            int row,
            int rows,
            int inputs,
            int point,
            MemorySegment matrices,
            long matrix,
            MemorySegment src,
            long from) {
        float sum = get(matrices, matrix, row) * get(src, from, 0);
        for (int k = 1; k < inputs; k++) {
            sum += get(matrices, matrix, k * rows + row) * get(src, from, k);
        }
        return point == 0 ? sum : sum + get(matrices, matrix, inputs * rows + row);
    }

    @Override
    public void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            FloatProducts.column(m, src, i * srcStride, dst, i * dstStride);
        }
    }

    @Override
    public void transform2(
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
            float c2r2) {
        boolean affine = c0r2 == 0 && c1r2 == 0 && c2r2 == 1;
        for (long i = 0; i < count; i++) {
            float x = get(src, i * srcStride, 0);
            float y = get(src, i * srcStride, 1);
            float w = affine ? 1 : c0r2 * x + c1r2 * y + c2r2;
            set(dst, i * dstStride, 0, (c0r0 * x + c1r0 * y + c2r0) / w);
            set(dst, i * dstStride, 1, (c0r1 * x + c1r1 * y + c2r1) / w);
        }
    }
}
