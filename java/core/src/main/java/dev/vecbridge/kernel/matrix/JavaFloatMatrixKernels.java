package dev.vecbridge.kernel.matrix;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.kernel.quaternion.FloatRotations;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * The Java form of {@code mat4_product.c} and {@code mat4_compose.c}. A product holds one operand in variables and goes
 * through the other by columns or rows, reading each before it writes it, so the destination may be either operand.
 */
final class JavaFloatMatrixKernels implements FloatMatrixKernels {
    @Override
    public void mat4Mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        products(a, aStride, null, 0, b, bStride, dst, dstStride, 0, count);
    }

    @Override
    public void mat4MulSingle(MemorySegment a, MemorySegment b, MemorySegment dst) {
        mat4Mul(a, 0, b, 0, dst, 0, 1);
    }

    @Override
    public void mat4Premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long column = 0; column < 4 * count; column++) {
            long from = (column >> 2) * srcStride + (column & 3) * 4 * SIZE;
            long to = (column >> 2) * dstStride + (column & 3) * 4 * SIZE;
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = src.get(FIELD, from + 2 * SIZE);
            float w = src.get(FIELD, from + 3 * SIZE);
            dst.set(FIELD, to, m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0() * w);
            dst.set(FIELD, to + SIZE, m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1() * w);
            dst.set(FIELD, to + 2 * SIZE, m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2() * w);
            dst.set(FIELD, to + 3 * SIZE, m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3() * w);
        }
    }

    @Override
    public void mat4Postmul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long row = 0; row < 4 * count; row++) {
            long from = (row >> 2) * srcStride + (row & 3) * SIZE;
            long to = (row >> 2) * dstStride + (row & 3) * SIZE;
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + 4 * SIZE);
            float z = src.get(FIELD, from + 8 * SIZE);
            float w = src.get(FIELD, from + 12 * SIZE);
            dst.set(FIELD, to, x * m.c0r0() + y * m.c0r1() + z * m.c0r2() + w * m.c0r3());
            dst.set(FIELD, to + 4 * SIZE, x * m.c1r0() + y * m.c1r1() + z * m.c1r2() + w * m.c1r3());
            dst.set(FIELD, to + 8 * SIZE, x * m.c2r0() + y * m.c2r1() + z * m.c2r2() + w * m.c2r3());
            dst.set(FIELD, to + 12 * SIZE, x * m.c3r0() + y * m.c3r1() + z * m.c3r2() + w * m.c3r3());
        }
    }

    @Override
    public void mat4Compose(
            MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            MemorySegment scale,
            long scaleStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        FloatRotations.scaledColumns(
                4, translation, translationStride, rotation, rotationStride, scale, scaleStride, dst, dstStride, count);
    }

    @Override
    public void mat4Propagate(
            MemorySegment src,
            long srcStride,
            MemorySegment parents,
            long parentsStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            i = products(dst, dstStride, parents, parentsStride, src, srcStride, dst, dstStride, i, count);
            if (i < count) {
                MemorySegment.copy(src, i * srcStride, dst, i * dstStride, 16 * SIZE);
            }
        }
    }

    /**
     * With parents, each left operand is the one that its parent names, and this stops at a root. Returns how far it
     * got.
     */
    private static long products(
            MemorySegment a,
            long aStride,
            @Nullable MemorySegment parents,
            long parentsStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        for (long i = begin; i < end; i++) {
            long left = i * aStride;
            long right = i * bStride;
            long to = i * dstStride;
            if (parents != null) {
                int parent = parents.get(JAVA_INT_UNALIGNED, i * parentsStride);
                if (parent < 0 || parent >= i) {
                    return i;
                }
                left = parent * aStride;
            }
            float c0r0 = a.get(FIELD, left);
            float c0r1 = a.get(FIELD, left + SIZE);
            float c0r2 = a.get(FIELD, left + 2 * SIZE);
            float c0r3 = a.get(FIELD, left + 3 * SIZE);
            float c1r0 = a.get(FIELD, left + 4 * SIZE);
            float c1r1 = a.get(FIELD, left + 5 * SIZE);
            float c1r2 = a.get(FIELD, left + 6 * SIZE);
            float c1r3 = a.get(FIELD, left + 7 * SIZE);
            float c2r0 = a.get(FIELD, left + 8 * SIZE);
            float c2r1 = a.get(FIELD, left + 9 * SIZE);
            float c2r2 = a.get(FIELD, left + 10 * SIZE);
            float c2r3 = a.get(FIELD, left + 11 * SIZE);
            float c3r0 = a.get(FIELD, left + 12 * SIZE);
            float c3r1 = a.get(FIELD, left + 13 * SIZE);
            float c3r2 = a.get(FIELD, left + 14 * SIZE);
            float c3r3 = a.get(FIELD, left + 15 * SIZE);
            float x = b.get(FIELD, right);
            float y = b.get(FIELD, right + SIZE);
            float z = b.get(FIELD, right + 2 * SIZE);
            float w = b.get(FIELD, right + 3 * SIZE);
            dst.set(FIELD, to, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
            dst.set(FIELD, to + SIZE, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
            dst.set(FIELD, to + 2 * SIZE, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
            dst.set(FIELD, to + 3 * SIZE, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
            x = b.get(FIELD, right + 4 * SIZE);
            y = b.get(FIELD, right + 5 * SIZE);
            z = b.get(FIELD, right + 6 * SIZE);
            w = b.get(FIELD, right + 7 * SIZE);
            dst.set(FIELD, to + 4 * SIZE, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
            dst.set(FIELD, to + 5 * SIZE, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
            dst.set(FIELD, to + 6 * SIZE, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
            dst.set(FIELD, to + 7 * SIZE, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
            x = b.get(FIELD, right + 8 * SIZE);
            y = b.get(FIELD, right + 9 * SIZE);
            z = b.get(FIELD, right + 10 * SIZE);
            w = b.get(FIELD, right + 11 * SIZE);
            dst.set(FIELD, to + 8 * SIZE, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
            dst.set(FIELD, to + 9 * SIZE, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
            dst.set(FIELD, to + 10 * SIZE, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
            dst.set(FIELD, to + 11 * SIZE, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
            x = b.get(FIELD, right + 12 * SIZE);
            y = b.get(FIELD, right + 13 * SIZE);
            z = b.get(FIELD, right + 14 * SIZE);
            w = b.get(FIELD, right + 15 * SIZE);
            dst.set(FIELD, to + 12 * SIZE, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
            dst.set(FIELD, to + 13 * SIZE, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
            dst.set(FIELD, to + 14 * SIZE, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
            dst.set(FIELD, to + 15 * SIZE, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
        }
        return end;
    }
}
