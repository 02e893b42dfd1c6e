package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels that rearrange and convert. */
final class JavaFloatLayoutKernels implements FloatLayoutKernels {
    @Override
    public void split(
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] elements = FloatStage.A.load(src, i * srcStride, srcStride, components, n);
            float[] xs = FloatStage.B.room(n);
            float[] ys = FloatStage.C.room(n);
            float[] zs = FloatStage.D.room(n);
            float[] ws = FloatStage.E.room(n);
            FloatRearrangements.split(components, elements, xs, ys, zs, ws, n);
            FloatStage.B.store(x, i * xStride, xStride, 1, n);
            FloatStage.C.store(y, i * yStride, yStride, 1, n);
            if (components > 2) {
                FloatStage.D.store(z, i * zStride, zStride, 1, n);
            }
            if (components > 3) {
                FloatStage.E.store(w, i * wStride, wStride, 1, n);
            }
        }
    }

    @Override
    public void interleave(
            int components,
            MemorySegment x,
            long xStride,
            MemorySegment y,
            long yStride,
            MemorySegment z,
            long zStride,
            MemorySegment w,
            long wStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] elements = FloatStage.A.room(components * n);
            float[] xs = FloatStage.B.load(x, i * xStride, xStride, 1, n);
            float[] ys = FloatStage.C.load(y, i * yStride, yStride, 1, n);
            float[] zs = components < 3 ? xs : FloatStage.D.load(z, i * zStride, zStride, 1, n);
            float[] ws = components < 4 ? xs : FloatStage.E.load(w, i * wStride, wStride, 1, n);
            FloatRearrangements.interleave(components, elements, xs, ys, zs, ws, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, components, n);
        }
    }

    @Override
    public void transposeEach(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, columns * rows);
            float[] m = FloatStage.A.load(src, i * srcStride, srcStride, columns * rows, n);
            FloatRearrangements.transpose(columns, rows, m, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, columns * rows, n);
        }
    }

    @Override
    public void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, fields);
            Conversions.store(
                    FloatStage.A.load(src, i * srcStride, srcStride, fields, n),
                    dst,
                    i * dstStride,
                    dstStride,
                    fields,
                    n);
        }
    }
}
