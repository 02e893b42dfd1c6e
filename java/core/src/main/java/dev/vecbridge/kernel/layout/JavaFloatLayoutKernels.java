package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.index.MoveLoops;
import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Loop;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels that rearrange and convert. */
final class JavaFloatLayoutKernels implements FloatLayoutKernels {
    private static final Loop FIELD = Float.BYTES == 4 ? MoveLoops.COPY4 : MoveLoops.COPY8;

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
        boolean direct = Loop.reaches(x, y, z, w) && Loop.reaches(src, src);
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] elements =
                    direct ? FloatLoop.NONE : FloatStage.A.load(src, i * srcStride, srcStride, components, n);
            for (int c = 0; c < components; c++) {
                MemorySegment part = c < 2 ? (c == 0 ? x : y) : (c == 2 ? z : w);
                long stride = c < 2 ? (c == 0 ? xStride : yStride) : (c == 2 ? zStride : wStride);
                if (direct) {
                    FIELD.runAll(src, i * srcStride + (long) c * Float.BYTES, srcStride, part, i * stride, stride, n);
                } else {
                    FloatRuns.copy(elements, c, components, FloatStage.B.room(n), 0, 1, n);
                    FloatStage.B.store(part, i * stride, stride, 1, n);
                }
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
        boolean direct = Loop.reaches(x, y, z, w) && Loop.reaches(dst, dst);
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            for (int c = 0; c < components; c++) {
                MemorySegment part = c < 2 ? (c == 0 ? x : y) : (c == 2 ? z : w);
                long stride = c < 2 ? (c == 0 ? xStride : yStride) : (c == 2 ? zStride : wStride);
                if (direct) {
                    FIELD.runAll(part, i * stride, stride, dst, i * dstStride + (long) c * Float.BYTES, dstStride, n);
                } else {
                    float[] fields = FloatStage.B.load(part, i * stride, stride, 1, n);
                    FloatRuns.copy(fields, 0, 1, FloatStage.A.room(components * n), c, components, n);
                }
            }
            if (!direct) {
                FloatStage.A.store(dst, i * dstStride, dstStride, components, n);
            }
        }
    }

    @Override
    public void transposeEach(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        FloatLayoutLoops.transpose(columns, rows).run(src, srcStride, dst, dstStride, count, FloatLoop.NONE);
    }

    @Override
    public void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        // The JIT vectorizes the conversion of packed fields, once they are staged. A float and a double take 12 bytes.
        Loop loop = srcStride + dstStride != 12L * fields && Loop.reaches(src, dst)
                ? FloatLayoutLoops.convert(fields)
                : null;
        if (loop != null) {
            loop.runAll(src, 0, srcStride, dst, 0, dstStride, count);
            return;
        }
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
