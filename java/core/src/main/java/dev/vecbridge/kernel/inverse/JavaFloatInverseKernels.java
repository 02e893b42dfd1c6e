package dev.vecbridge.kernel.inverse;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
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
        for (long i = begin; i < end; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            double a00 = src.get(FIELD, from);
            double a10 = src.get(FIELD, from + SIZE);
            double a01 = src.get(FIELD, from + 2 * SIZE);
            double a11 = src.get(FIELD, from + 3 * SIZE);
            double determinant = a00 * a11 - a01 * a10;
            double size = abs(a00) + abs(a10) + abs(a01) + abs(a11);
            if (!Cofactors.canRound(determinant, abs(a00 * a11) + abs(a01 * a10), size)) {
                return i;
            }
            dst.set(FIELD, to, (float) (a11 / determinant));
            dst.set(FIELD, to + SIZE, (float) (-a10 / determinant));
            dst.set(FIELD, to + 2 * SIZE, (float) (-a01 / determinant));
            dst.set(FIELD, to + 3 * SIZE, (float) (a00 / determinant));
        }
        return end;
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
        long column = rows == 4 ? 4 * SIZE : 3 * SIZE;
        // How far apart the cofactors of one column go, and those of one row.
        long down = transposed == 0 ? 3 * SIZE : SIZE;
        long across = 4 * SIZE - down;
        for (long i = begin; i < end; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            double a00 = src.get(FIELD, from);
            double a10 = src.get(FIELD, from + SIZE);
            double a20 = src.get(FIELD, from + 2 * SIZE);
            double a01 = src.get(FIELD, from + column);
            double a11 = src.get(FIELD, from + column + SIZE);
            double a21 = src.get(FIELD, from + column + 2 * SIZE);
            double a02 = src.get(FIELD, from + 2 * column);
            double a12 = src.get(FIELD, from + 2 * column + SIZE);
            double a22 = src.get(FIELD, from + 2 * column + 2 * SIZE);
            double determinant = determinant(a00, a01, a02, a10, a11, a12, a20, a21, a22);
            double size = abs(a00)
                    + abs(a10)
                    + abs(a20)
                    + (abs(a01) + abs(a11) + abs(a21))
                    + (abs(a02) + abs(a12) + abs(a22));
            if (!Cofactors.canSurelyRound(determinant, size * size * size, size)
                    && !Cofactors.canRound(determinant, permanent(a00, a01, a02, a10, a11, a12, a20, a21, a22), size)) {
                return i;
            }
            double k = 1 / determinant;

            dst.set(FIELD, to, (float) ((a11 * a22 - a12 * a21) * k));
            dst.set(FIELD, to + down, (float) ((a21 * a02 - a22 * a01) * k));
            dst.set(FIELD, to + 2 * down, (float) ((a01 * a12 - a02 * a11) * k));
            dst.set(FIELD, to + across, (float) ((a12 * a20 - a10 * a22) * k));
            dst.set(FIELD, to + down + across, (float) ((a22 * a00 - a20 * a02) * k));
            dst.set(FIELD, to + 2 * down + across, (float) ((a02 * a10 - a00 * a12) * k));
            dst.set(FIELD, to + 2 * across, (float) ((a10 * a21 - a11 * a20) * k));
            dst.set(FIELD, to + down + 2 * across, (float) ((a20 * a01 - a21 * a00) * k));
            dst.set(FIELD, to + 2 * down + 2 * across, (float) ((a00 * a11 - a01 * a10) / determinant));
        }
        return end;
    }

    @Override
    public long invert4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        for (long i = begin; i < end; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            double a00 = src.get(FIELD, from);
            double a10 = src.get(FIELD, from + SIZE);
            double a20 = src.get(FIELD, from + 2 * SIZE);
            double a30 = src.get(FIELD, from + 3 * SIZE);
            double a01 = src.get(FIELD, from + 4 * SIZE);
            double a11 = src.get(FIELD, from + 5 * SIZE);
            double a21 = src.get(FIELD, from + 6 * SIZE);
            double a31 = src.get(FIELD, from + 7 * SIZE);
            double a02 = src.get(FIELD, from + 8 * SIZE);
            double a12 = src.get(FIELD, from + 9 * SIZE);
            double a22 = src.get(FIELD, from + 10 * SIZE);
            double a32 = src.get(FIELD, from + 11 * SIZE);
            double a03 = src.get(FIELD, from + 12 * SIZE);
            double a13 = src.get(FIELD, from + 13 * SIZE);
            double a23 = src.get(FIELD, from + 14 * SIZE);
            double a33 = src.get(FIELD, from + 15 * SIZE);
            // The minors of the top two rows and of the low two, named for their columns.
            double top01 = a00 * a11 - a01 * a10;
            double top02 = a00 * a12 - a02 * a10;
            double top03 = a00 * a13 - a03 * a10;
            double top12 = a01 * a12 - a02 * a11;
            double top13 = a01 * a13 - a03 * a11;
            double top23 = a02 * a13 - a03 * a12;
            double low01 = a20 * a31 - a21 * a30;
            double low02 = a20 * a32 - a22 * a30;
            double low03 = a20 * a33 - a23 * a30;
            double low12 = a21 * a32 - a22 * a31;
            double low13 = a21 * a33 - a23 * a31;
            double low23 = a22 * a33 - a23 * a32;
            // Along the bottom row, so that an affine matrix gets an exactly affine inverse.
            double c30 = a22 * top13 - a21 * top23 - a23 * top12;
            double c31 = a20 * top23 - a22 * top03 + a23 * top02;
            double c32 = a21 * top03 - a20 * top13 - a23 * top01;
            double c33 = a20 * top12 - a21 * top02 + a22 * top01;
            double determinant = a30 * c30 + a31 * c31 + a32 * c32 + a33 * c33;
            double size0 = abs(a00) + abs(a10) + abs(a20) + abs(a30);
            double size1 = abs(a01) + abs(a11) + abs(a21) + abs(a31);
            double size2 = abs(a02) + abs(a12) + abs(a22) + abs(a32);
            double size3 = abs(a03) + abs(a13) + abs(a23) + abs(a33);
            double size = size0 + size1 + size2 + size3;
            if (!Cofactors.canSurelyRound(determinant, size0 * size1 * (size2 * size3), size)) {
                double permanent = abs(a30) * permanent(a01, a02, a03, a11, a12, a13, a21, a22, a23)
                        + abs(a31) * permanent(a00, a02, a03, a10, a12, a13, a20, a22, a23)
                        + abs(a32) * permanent(a00, a01, a03, a10, a11, a13, a20, a21, a23)
                        + abs(a33) * permanent(a00, a01, a02, a10, a11, a12, a20, a21, a22);
                if (!Cofactors.canRound(determinant, permanent, size)) {
                    return i;
                }
            }
            double k = 1 / determinant;
            dst.set(FIELD, to, (float) ((a11 * low23 - a12 * low13 + a13 * low12) * k));
            dst.set(FIELD, to + SIZE, (float) ((a12 * low03 - a10 * low23 - a13 * low02) * k));
            dst.set(FIELD, to + 2 * SIZE, (float) ((a10 * low13 - a11 * low03 + a13 * low01) * k));
            dst.set(FIELD, to + 3 * SIZE, (float) ((a11 * low02 - a10 * low12 - a12 * low01) * k));
            dst.set(FIELD, to + 4 * SIZE, (float) ((a02 * low13 - a01 * low23 - a03 * low12) * k));
            dst.set(FIELD, to + 5 * SIZE, (float) ((a00 * low23 - a02 * low03 + a03 * low02) * k));
            dst.set(FIELD, to + 6 * SIZE, (float) ((a01 * low03 - a00 * low13 - a03 * low01) * k));
            dst.set(FIELD, to + 7 * SIZE, (float) ((a00 * low12 - a01 * low02 + a02 * low01) * k));
            dst.set(FIELD, to + 8 * SIZE, (float) ((a31 * top23 - a32 * top13 + a33 * top12) * k));
            dst.set(FIELD, to + 9 * SIZE, (float) ((a32 * top03 - a30 * top23 - a33 * top02) * k));
            dst.set(FIELD, to + 10 * SIZE, (float) ((a30 * top13 - a31 * top03 + a33 * top01) * k));
            dst.set(FIELD, to + 11 * SIZE, (float) ((a31 * top02 - a30 * top12 - a32 * top01) * k));
            dst.set(FIELD, to + 12 * SIZE, (float) (c30 * k));
            dst.set(FIELD, to + 13 * SIZE, (float) (c31 * k));
            dst.set(FIELD, to + 14 * SIZE, (float) (c32 * k));
            dst.set(FIELD, to + 15 * SIZE, (float) (c33 / determinant));
        }
        return end;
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

    @Override
    public boolean invertSingle(MemorySegment src, MemorySegment dst) {
        return invert4(src, 0, dst, 0, 0, 1) == 1;
    }
}
