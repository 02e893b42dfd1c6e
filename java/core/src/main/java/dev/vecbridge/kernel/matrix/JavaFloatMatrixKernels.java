package dev.vecbridge.kernel.matrix;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/**
 * The Java form of {@code mat4_product.c} and {@code mat4_compose.c}. A product holds one operand in variables and goes
 * through the other by columns or rows, reading each before it writes it, so the destination may be either operand.
 */
final class JavaFloatMatrixKernels implements FloatMatrixKernels {
    @Override
    public void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long left = i * aStride;
            float c0r0 = get(a, left, 0);
            float c0r1 = get(a, left, 1);
            float c0r2 = get(a, left, 2);
            float c0r3 = get(a, left, 3);
            float c1r0 = get(a, left, 4);
            float c1r1 = get(a, left, 5);
            float c1r2 = get(a, left, 6);
            float c1r3 = get(a, left, 7);
            float c2r0 = get(a, left, 8);
            float c2r1 = get(a, left, 9);
            float c2r2 = get(a, left, 10);
            float c2r3 = get(a, left, 11);
            float c3r0 = get(a, left, 12);
            float c3r1 = get(a, left, 13);
            float c3r2 = get(a, left, 14);
            float c3r3 = get(a, left, 15);
            for (int column = 0; column < 16; column += 4) {
                float x = get(b, i * bStride, column);
                float y = get(b, i * bStride, column + 1);
                float z = get(b, i * bStride, column + 2);
                float w = get(b, i * bStride, column + 3);
                set(dst, i * dstStride, column, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
                set(dst, i * dstStride, column + 1, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
                set(dst, i * dstStride, column + 2, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
                set(dst, i * dstStride, column + 3, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
            }
        }
    }

    @Override
    public void premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            for (int column = 0; column < 16; column += 4) {
                float x = get(src, from, column);
                float y = get(src, from, column + 1);
                float z = get(src, from, column + 2);
                float w = get(src, from, column + 3);
                set(dst, to, column, m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0() * w);
                set(dst, to, column + 1, m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1() * w);
                set(dst, to, column + 2, m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2() * w);
                set(dst, to, column + 3, m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3() * w);
            }
        }
    }

    @Override
    public void postmul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            for (int row = 0; row < 4; row++) {
                float x = get(src, from, row);
                float y = get(src, from, row + 4);
                float z = get(src, from, row + 8);
                float w = get(src, from, row + 12);
                set(dst, to, row, x * m.c0r0() + y * m.c0r1() + z * m.c0r2() + w * m.c0r3());
                set(dst, to, row + 4, x * m.c1r0() + y * m.c1r1() + z * m.c1r2() + w * m.c1r3());
                set(dst, to, row + 8, x * m.c2r0() + y * m.c2r1() + z * m.c2r2() + w * m.c2r3());
                set(dst, to, row + 12, x * m.c3r0() + y * m.c3r1() + z * m.c3r2() + w * m.c3r3());
            }
        }
    }

    @Override
    public void compose(
            MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            MemorySegment scale,
            long scaleStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long to = i * dstStride;
            setRotation(dst, to, rotation, i * rotationStride, scale, i * scaleStride);
            for (int axis = 0; axis < 3; axis++) {
                set(dst, to, 4 * axis + 3, 0);
                set(dst, to, 12 + axis, get(translation, i * translationStride, axis));
            }
            set(dst, to, 15, 1);
        }
    }

    /** Writes the upper left 3×3 block. */
    private static void setRotation(
            MemorySegment dst, long to, MemorySegment rotation, long rotationAt, MemorySegment scale, long scaleAt) {
        float x = get(rotation, rotationAt, 0);
        float y = get(rotation, rotationAt, 1);
        float z = get(rotation, rotationAt, 2);
        float w = get(rotation, rotationAt, 3);
        float range = Scalars.rangeScale(x * x + y * y + z * z + w * w);
        x *= range;
        y *= range;
        z *= range;
        w *= range;
        float squared = x * x + y * y + z * z + w * w;
        float k = 2 / (squared == 0 ? 1 : squared);
        float kx = x * k;
        float ky = y * k;
        float kz = z * k;
        float ww = w * (w * k);
        float sx = get(scale, scaleAt, 0);
        float sy = get(scale, scaleAt, 1);
        float sz = get(scale, scaleAt, 2);
        set(dst, to, 0, Scalars.rotationDiagonal(y * ky + z * kz, x * kx + ww) * sx);
        set(dst, to, 1, (x * ky + w * kz) * sx);
        set(dst, to, 2, (x * kz - w * ky) * sx);
        set(dst, to, 4, (x * ky - w * kz) * sy);
        set(dst, to, 5, Scalars.rotationDiagonal(x * kx + z * kz, y * ky + ww) * sy);
        set(dst, to, 6, (y * kz + w * kx) * sy);
        set(dst, to, 8, (x * kz + w * ky) * sz);
        set(dst, to, 9, (y * kz - w * kx) * sz);
        set(dst, to, 10, Scalars.rotationDiagonal(x * kx + y * ky, z * kz + ww) * sz);
    }
}
