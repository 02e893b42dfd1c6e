package dev.vecbridge.kernel.transform;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code transform.c} and {@code mat_vec.c}. */
final class JavaFloatTransformKernels implements FloatTransformKernels {
    @Override
    public void transformAffine(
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
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = src.get(FIELD, from + 2 * SIZE);
            dst.set(FIELD, to, c0r0 * x + c1r0 * y + c2r0 * z + c3r0);
            dst.set(FIELD, to + SIZE, c0r1 * x + c1r1 * y + c2r1 * z + c3r1);
            dst.set(FIELD, to + 2 * SIZE, c0r2 * x + c1r2 * y + c2r2 * z + c3r2);
        }
    }

    @Override
    public void transformProjective(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = src.get(FIELD, from + 2 * SIZE);
            float w = m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3();
            dst.set(FIELD, to, (m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0()) / w);
            dst.set(FIELD, to + SIZE, (m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1()) / w);
            dst.set(FIELD, to + 2 * SIZE, (m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2()) / w);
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
        long column = rows * SIZE;
        int columns = inputs + point;
        // A row that isn't there repeats the first, which spares a branch for each entry.
        long third = rows > 2 ? 2 * SIZE : 0;
        long fourth = rows > 3 ? 3 * SIZE : 0;
        for (long i = 0; i < count; i++) {
            long at = i * matricesStride;
            long from = i * srcStride;
            long to = i * dstStride;
            float v = src.get(FIELD, from);
            float x = matrices.get(FIELD, at) * v;
            float y = matrices.get(FIELD, at + SIZE) * v;
            float z = matrices.get(FIELD, at + third) * v;
            float w = matrices.get(FIELD, at + fourth) * v;
            at += column;
            v = src.get(FIELD, from + SIZE);
            x += matrices.get(FIELD, at) * v;
            y += matrices.get(FIELD, at + SIZE) * v;
            z += matrices.get(FIELD, at + third) * v;
            w += matrices.get(FIELD, at + fourth) * v;
            if (columns > 2) {
                at += column;
                v = inputs > 2 ? src.get(FIELD, from + 2 * SIZE) : 1;
                x += matrices.get(FIELD, at) * v;
                y += matrices.get(FIELD, at + SIZE) * v;
                z += matrices.get(FIELD, at + third) * v;
                w += matrices.get(FIELD, at + fourth) * v;
            }
            if (columns > 3) {
                at += column;
                v = inputs > 3 ? src.get(FIELD, from + 3 * SIZE) : 1;
                x += matrices.get(FIELD, at) * v;
                y += matrices.get(FIELD, at + SIZE) * v;
                z += matrices.get(FIELD, at + third) * v;
                w += matrices.get(FIELD, at + fourth) * v;
            }
            if (point != 0 && rows > outputs) {
                float divisor = outputs == 2 ? z : w;
                x /= divisor;
                y /= divisor;
                z /= divisor;
            }
            dst.set(FIELD, to, x);
            dst.set(FIELD, to + SIZE, y);
            if (outputs > 2) {
                dst.set(FIELD, to + 2 * SIZE, z);
            }
            if (outputs > 3) {
                dst.set(FIELD, to + 3 * SIZE, w);
            }
        }
    }

    @Override
    public void transform4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        for (long i = 0; i < count; i++) {
            float x = src.get(FIELD, i * srcStride);
            float y = src.get(FIELD, i * srcStride + SIZE);
            float z = src.get(FIELD, i * srcStride + 2 * SIZE);
            float w = src.get(FIELD, i * srcStride + 3 * SIZE);
            dst.set(FIELD, i * dstStride, m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0() * w);
            dst.set(FIELD, i * dstStride + SIZE, m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1() * w);
            dst.set(FIELD, i * dstStride + 2 * SIZE, m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2() * w);
            dst.set(FIELD, i * dstStride + 3 * SIZE, m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3() * w);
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
            float x = src.get(FIELD, i * srcStride);
            float y = src.get(FIELD, i * srcStride + SIZE);
            float w = affine ? 1 : c0r2 * x + c1r2 * y + c2r2;
            dst.set(FIELD, i * dstStride, (c0r0 * x + c1r0 * y + c2r0) / w);
            dst.set(FIELD, i * dstStride + SIZE, (c0r1 * x + c1r1 * y + c2r1) / w);
        }
    }
}
