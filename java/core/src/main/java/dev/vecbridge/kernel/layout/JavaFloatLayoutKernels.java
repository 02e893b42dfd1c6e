package dev.vecbridge.kernel.layout;

import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Loop;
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
        boolean direct = Loop.reaches(x, y, z, w) && Loop.reaches(src, src);
        Loop loop = components == 3 ? FloatLayoutLoops.SPLIT3 : FloatLayoutLoops.SPLIT2;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            long at = i * srcStride;
            if (direct) {
                loop.runAll(
                        src,
                        at,
                        srcStride,
                        y,
                        i * yStride,
                        yStride,
                        z,
                        i * zStride,
                        zStride,
                        x,
                        i * xStride,
                        xStride,
                        n,
                        FloatLoop.NONE);
                if (components == 4) {
                    at += 2L * Float.BYTES;
                    loop.runAll(
                            src,
                            at,
                            srcStride,
                            w,
                            i * wStride,
                            wStride,
                            w,
                            0,
                            0,
                            z,
                            i * zStride,
                            zStride,
                            n,
                            FloatLoop.NONE);
                }
                continue;
            }
            float[] elements = FloatStage.A.load(src, at, srcStride, components, n);
            for (int c = 0; c < components; c++) {
                MemorySegment part = c < 2 ? (c == 0 ? x : y) : (c == 2 ? z : w);
                long stride = c < 2 ? (c == 0 ? xStride : yStride) : (c == 2 ? zStride : wStride);
                FloatRuns.copy(elements, c, components, FloatStage.B.room(n), 0, 1, n);
                FloatStage.B.store(part, i * stride, stride, 1, n);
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
        Loop loop = components == 3 ? FloatLayoutLoops.INTERLEAVE3 : FloatLayoutLoops.INTERLEAVE2;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            long at = i * dstStride;
            if (direct) {
                loop.runAll(
                        x,
                        i * xStride,
                        xStride,
                        y,
                        i * yStride,
                        yStride,
                        z,
                        i * zStride,
                        zStride,
                        dst,
                        at,
                        dstStride,
                        n,
                        FloatLoop.NONE);
                if (components == 4) {
                    at += 2L * Float.BYTES;
                    loop.runAll(
                            z,
                            i * zStride,
                            zStride,
                            w,
                            i * wStride,
                            wStride,
                            w,
                            0,
                            0,
                            dst,
                            at,
                            dstStride,
                            n,
                            FloatLoop.NONE);
                }
                continue;
            }
            for (int c = 0; c < components; c++) {
                MemorySegment part = c < 2 ? (c == 0 ? x : y) : (c == 2 ? z : w);
                long stride = c < 2 ? (c == 0 ? xStride : yStride) : (c == 2 ? zStride : wStride);
                float[] fields = FloatStage.B.load(part, i * stride, stride, 1, n);
                FloatRuns.copy(fields, 0, 1, FloatStage.A.room(components * n), c, components, n);
            }
            FloatStage.A.store(dst, at, dstStride, components, n);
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
