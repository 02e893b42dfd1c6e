package dev.vecbridge.kernel.layout;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code layout.c}. */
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
        move(src, srcStride, 0, x, xStride, 0, count);
        move(src, srcStride, 1, y, yStride, 0, count);
        move(src, srcStride, 2, z, zStride, 0, components > 2 ? count : 0);
        move(src, srcStride, 3, w, wStride, 0, components > 3 ? count : 0);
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
        move(x, xStride, 0, dst, dstStride, 0, count);
        move(y, yStride, 0, dst, dstStride, 1, count);
        move(z, zStride, 0, dst, dstStride, 2, components > 2 ? count : 0);
        move(w, wStride, 0, dst, dstStride, 3, components > 3 ? count : 0);
    }

    private static void move(
            MemorySegment src, long srcStride, int from, MemorySegment dst, long dstStride, int to, long count) {
        for (long i = 0; i < count; i++) {
            dst.set(FIELD, i * dstStride + to * SIZE, src.get(FIELD, i * srcStride + from * SIZE));
        }
    }

    @Override
    public void transposeEach(
            int columns, int rows, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long i = 0; i < count; i++) {
            transposeFrom(0, columns, rows, src, i * srcStride, dst, i * dstStride);
        }
    }

    /** Reads a column, has the later ones done, and only then writes it as a row: the destination may be the source. */
    private static void transposeFrom(
            int column, int columns, int rows, MemorySegment src, long from, MemorySegment dst, long to) {
        float x = src.get(FIELD, from + column * (rows * SIZE));
        float y = src.get(FIELD, from + (column * rows + 1) * SIZE);
        float z = rows > 2 ? src.get(FIELD, from + (column * rows + 2) * SIZE) : 0;
        float w = rows > 3 ? src.get(FIELD, from + (column * rows + 3) * SIZE) : 0;
        if (column + 1 < columns) {
            transposeFrom(column + 1, columns, rows, src, from, dst, to);
        }
        dst.set(FIELD, to + column * SIZE, x);
        dst.set(FIELD, to + (columns + column) * SIZE, y);
        if (rows > 2) {
            dst.set(FIELD, to + (2 * columns + column) * SIZE, z);
        }
        if (rows > 3) {
            dst.set(FIELD, to + (3 * columns + column) * SIZE, w);
        }
    }

    @Override
    public void convert(int fields, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        long i = 0;
        int f = 0;
        while (i < count) {
            Conversions.set(dst, i * dstStride, f, src.get(FIELD, i * srcStride + f * SIZE));
            if (++f == fields) {
                f = 0;
                i++;
            }
        }
    }
}
