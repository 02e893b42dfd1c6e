package dev.vecbridge.kernel.matrix;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.kernel.quaternion.FloatRotations;
import dev.vecbridge.math.Mat4f;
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
            FloatProducts.matrix(a, i * aStride, b, i * bStride, dst, i * dstStride);
        }
    }

    @Override
    public void premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            for (int column = 0; column < 16 * Float.BYTES; column += 4 * Float.BYTES) {
                FloatProducts.column(m, src, from + column, dst, to + column);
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
            long at = i * scaleStride;
            FloatRotations.scaledColumns(
                    rotation, i * rotationStride, get(scale, at, 0), get(scale, at, 1), get(scale, at, 2), dst, to, 4);
            for (int axis = 0; axis < 3; axis++) {
                set(dst, to, 4 * axis + 3, 0);
                set(dst, to, 12 + axis, get(translation, i * translationStride, axis));
            }
            set(dst, to, 15, 1);
        }
    }

    @Override
    public void propagate(
            MemorySegment src,
            long srcStride,
            MemorySegment parents,
            long parentsStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            int parent = parents.get(JAVA_INT_UNALIGNED, i * parentsStride);
            if (parent >= 0 && parent < i) {
                FloatProducts.matrix(dst, parent * dstStride, src, i * srcStride, dst, i * dstStride);
            } else {
                MemorySegment.copy(src, i * srcStride, dst, i * dstStride, 16L * Float.BYTES);
            }
        }
    }
}
