package dev.vecbridge.kernel.inverse;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;
import static java.lang.Math.abs;

import dev.vecbridge.math.internal.Cofactors;
import java.lang.foreign.MemorySegment;

/**
 * The Java form of {@code inverse.c}. It computes as doubles. {@code a12} is the entry in row 1, column 2, and
 * {@code c12} its cofactor.
 */
final class JavaFloatInverseKernels implements FloatInverseKernels {
    @Override
    public long invert2(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        long i = begin;
        while (i < end && one2(src, i * srcStride, dst, i * dstStride)) {
            i++;
        }
        return i;
    }

    @Override
    public long invert3(
            int rows,
            int transposed,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        long i = begin;
        while (i < end && one3(rows, transposed, src, i * srcStride, dst, i * dstStride)) {
            i++;
        }
        return i;
    }

    @Override
    public long invert4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        long i = begin;
        while (i < end && one4(src, i * srcStride, dst, i * dstStride)) {
            i++;
        }
        return i;
    }

    private static boolean one2(MemorySegment src, long from, MemorySegment dst, long to) {
        double a00 = get(src, from, 0);
        double a10 = get(src, from, 1);
        double a01 = get(src, from, 2);
        double a11 = get(src, from, 3);
        double determinant = a00 * a11 - a01 * a10;
        if (!Cofactors.canRound(determinant, abs(a00 * a11) + abs(a01 * a10), size(src, from, 4))) {
            return false;
        }
        set(dst, to, 0, (float) (a11 / determinant));
        set(dst, to, 1, (float) (-a10 / determinant));
        set(dst, to, 2, (float) (-a01 / determinant));
        set(dst, to, 3, (float) (a00 / determinant));
        return true;
    }

    private static boolean one3(int rows, int transposed, MemorySegment src, long from, MemorySegment dst, long to) {
        double a00 = get(src, from, 0);
        double a10 = get(src, from, 1);
        double a20 = get(src, from, 2);
        double a01 = get(src, from, rows);
        double a11 = get(src, from, rows + 1);
        double a21 = get(src, from, rows + 2);
        double a02 = get(src, from, 2 * rows);
        double a12 = get(src, from, 2 * rows + 1);
        double a22 = get(src, from, 2 * rows + 2);
        double determinant = determinant(a00, a01, a02, a10, a11, a12, a20, a21, a22);
        double size = abs(a00) + abs(a10) + abs(a20) + abs(a01) + abs(a11) + abs(a21) + abs(a02) + abs(a12) + abs(a22);
        if (!Cofactors.canRound(determinant, permanent(a00, a01, a02, a10, a11, a12, a20, a21, a22), size)) {
            return false;
        }
        double k = 1 / determinant;
        // How far apart the cofactors of one column go, and those of one row.
        int down = transposed == 0 ? 3 : 1;
        int across = 4 - down;
        set(dst, to, 0, (float) ((a11 * a22 - a12 * a21) * k));
        set(dst, to, down, (float) ((a21 * a02 - a22 * a01) * k));
        set(dst, to, 2 * down, (float) ((a01 * a12 - a02 * a11) * k));
        set(dst, to, across, (float) ((a12 * a20 - a10 * a22) * k));
        set(dst, to, down + across, (float) ((a22 * a00 - a20 * a02) * k));
        set(dst, to, 2 * down + across, (float) ((a02 * a10 - a00 * a12) * k));
        set(dst, to, 2 * across, (float) ((a10 * a21 - a11 * a20) * k));
        set(dst, to, down + 2 * across, (float) ((a20 * a01 - a21 * a00) * k));
        set(dst, to, 2 * down + 2 * across, (float) ((a00 * a11 - a01 * a10) / determinant));
        return true;
    }

    private static boolean one4(MemorySegment src, long from, MemorySegment dst, long to) {
        double a00 = get(src, from, 0);
        double a10 = get(src, from, 1);
        double a20 = get(src, from, 2);
        double a30 = get(src, from, 3);
        double a01 = get(src, from, 4);
        double a11 = get(src, from, 5);
        double a21 = get(src, from, 6);
        double a31 = get(src, from, 7);
        double a02 = get(src, from, 8);
        double a12 = get(src, from, 9);
        double a22 = get(src, from, 10);
        double a32 = get(src, from, 11);
        double a03 = get(src, from, 12);
        double a13 = get(src, from, 13);
        double a23 = get(src, from, 14);
        double a33 = get(src, from, 15);
        double c30 = -determinant(a01, a02, a03, a11, a12, a13, a21, a22, a23);
        double c31 = determinant(a00, a02, a03, a10, a12, a13, a20, a22, a23);
        double c32 = -determinant(a00, a01, a03, a10, a11, a13, a20, a21, a23);
        double c33 = determinant(a00, a01, a02, a10, a11, a12, a20, a21, a22);
        double determinant = a30 * c30 + a31 * c31 + a32 * c32 + a33 * c33;
        double permanent = abs(a30) * permanent(a01, a02, a03, a11, a12, a13, a21, a22, a23)
                + abs(a31) * permanent(a00, a02, a03, a10, a12, a13, a20, a22, a23)
                + abs(a32) * permanent(a00, a01, a03, a10, a11, a13, a20, a21, a23)
                + abs(a33) * permanent(a00, a01, a02, a10, a11, a12, a20, a21, a22);
        if (!Cofactors.canRound(determinant, permanent, size(src, from, 16))) {
            return false;
        }
        double k = 1 / determinant;
        set(dst, to, 0, (float) (determinant(a11, a12, a13, a21, a22, a23, a31, a32, a33) * k));
        set(dst, to, 1, (float) (determinant(a10, a12, a13, a20, a22, a23, a30, a32, a33) * -k));
        set(dst, to, 2, (float) (determinant(a10, a11, a13, a20, a21, a23, a30, a31, a33) * k));
        set(dst, to, 3, (float) (determinant(a10, a11, a12, a20, a21, a22, a30, a31, a32) * -k));
        set(dst, to, 4, (float) (determinant(a01, a02, a03, a21, a22, a23, a31, a32, a33) * -k));
        set(dst, to, 5, (float) (determinant(a00, a02, a03, a20, a22, a23, a30, a32, a33) * k));
        set(dst, to, 6, (float) (determinant(a00, a01, a03, a20, a21, a23, a30, a31, a33) * -k));
        set(dst, to, 7, (float) (determinant(a00, a01, a02, a20, a21, a22, a30, a31, a32) * k));
        set(dst, to, 8, (float) (determinant(a01, a02, a03, a11, a12, a13, a31, a32, a33) * k));
        set(dst, to, 9, (float) (determinant(a00, a02, a03, a10, a12, a13, a30, a32, a33) * -k));
        set(dst, to, 10, (float) (determinant(a00, a01, a03, a10, a11, a13, a30, a31, a33) * k));
        set(dst, to, 11, (float) (determinant(a00, a01, a02, a10, a11, a12, a30, a31, a32) * -k));
        set(dst, to, 12, (float) (c30 * k));
        set(dst, to, 13, (float) (c31 * k));
        set(dst, to, 14, (float) (c32 * k));
        set(dst, to, 15, (float) (c33 / determinant));
        return true;
    }

    /** Of three rows of three, along the last: an affine matrix then gets an exactly affine inverse. */
    private static double determinant(
            double a, double b, double c, double d, double e, double f, double g, double h, double i) {
        return g * (b * f - c * e) + h * (c * d - a * f) + i * (a * e - b * d);
    }

    private static double permanent(
            double a, double b, double c, double d, double e, double f, double g, double h, double i) {
        return abs(g) * (abs(b * f) + abs(c * e))
                + abs(h) * (abs(c * d) + abs(a * f))
                + abs(i) * (abs(a * e) + abs(b * d));
    }

    private static double size(MemorySegment src, long from, int entries) {
        double size = 0;
        for (int e = 0; e < entries; e++) {
            size += abs(get(src, from, e));
        }
        return size;
    }

    @Override
    public boolean invertSingle(MemorySegment src, MemorySegment dst) {
        return invert4(src, 0, dst, 0, 0, 1) == 1;
    }
}
