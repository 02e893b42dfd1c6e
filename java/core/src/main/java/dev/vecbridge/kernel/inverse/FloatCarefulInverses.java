package dev.vecbridge.kernel.inverse;

import static java.lang.Math.abs;

import dev.vecbridge.math.internal.Cofactors;

/**
 * Inverts staged matrix {@code i} in place, computing as doubles, and tells whether those will do. {@code a12} is the
 * entry in row 1, column 2, and {@code c12} its cofactor.
 */
final class FloatCarefulInverses {
    private FloatCarefulInverses() {}

    static boolean inverse2(float[] m, int i) {
        double a00 = m[4 * i];
        double a10 = m[4 * i + 1];
        double a01 = m[4 * i + 2];
        double a11 = m[4 * i + 3];
        double determinant = a00 * a11 - a01 * a10;
        double size = abs(a00) + abs(a10) + abs(a01) + abs(a11);
        if (!Cofactors.canRound(determinant, abs(a00 * a11) + abs(a01 * a10), size)) {
            return false;
        }
        m[4 * i] = (float) (a11 / determinant);
        m[4 * i + 1] = (float) (-a10 / determinant);
        m[4 * i + 2] = (float) (-a01 / determinant);
        m[4 * i + 3] = (float) (a00 / determinant);
        return true;
    }

    /** The result is packed from the start of the array, though the matrices may have a fourth row and column. */
    static boolean inverse3(float[] m, int rows, boolean transposed, int i) {
        // How far apart the cofactors of one column go, and those of one row.
        int down = transposed ? 1 : 3;
        int across = 4 - down;
        int from = rows * rows * i;
        int to = 9 * i;
        double a00 = m[from];
        double a10 = m[from + 1];
        double a20 = m[from + 2];
        double a01 = m[from + rows];
        double a11 = m[from + rows + 1];
        double a21 = m[from + rows + 2];
        double a02 = m[from + 2 * rows];
        double a12 = m[from + 2 * rows + 1];
        double a22 = m[from + 2 * rows + 2];
        double determinant = determinant(a00, a01, a02, a10, a11, a12, a20, a21, a22);
        double size =
                abs(a00) + abs(a10) + abs(a20) + (abs(a01) + abs(a11) + abs(a21)) + (abs(a02) + abs(a12) + abs(a22));
        if (!Cofactors.canSurelyRound(determinant, size * size * size, size)
                && !Cofactors.canRound(determinant, permanent(a00, a01, a02, a10, a11, a12, a20, a21, a22), size)) {
            return false;
        }
        double k = 1 / determinant;

        m[to] = (float) ((a11 * a22 - a12 * a21) * k);
        m[to + down] = (float) ((a21 * a02 - a22 * a01) * k);
        m[to + 2 * down] = (float) ((a01 * a12 - a02 * a11) * k);
        m[to + across] = (float) ((a12 * a20 - a10 * a22) * k);
        m[to + down + across] = (float) ((a22 * a00 - a20 * a02) * k);
        m[to + 2 * down + across] = (float) ((a02 * a10 - a00 * a12) * k);
        m[to + 2 * across] = (float) ((a10 * a21 - a11 * a20) * k);
        m[to + down + 2 * across] = (float) ((a20 * a01 - a21 * a00) * k);
        m[to + 2 * down + 2 * across] = (float) ((a00 * a11 - a01 * a10) / determinant);
        return true;
    }

    static boolean inverse4(float[] m, int i) {
        double a00 = m[16 * i];
        double a10 = m[16 * i + 1];
        double a20 = m[16 * i + 2];
        double a30 = m[16 * i + 3];
        double a01 = m[16 * i + 4];
        double a11 = m[16 * i + 5];
        double a21 = m[16 * i + 6];
        double a31 = m[16 * i + 7];
        double a02 = m[16 * i + 8];
        double a12 = m[16 * i + 9];
        double a22 = m[16 * i + 10];
        double a32 = m[16 * i + 11];
        double a03 = m[16 * i + 12];
        double a13 = m[16 * i + 13];
        double a23 = m[16 * i + 14];
        double a33 = m[16 * i + 15];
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
                return false;
            }
        }
        double k = 1 / determinant;
        m[16 * i] = (float) ((a11 * low23 - a12 * low13 + a13 * low12) * k);
        m[16 * i + 1] = (float) ((a12 * low03 - a10 * low23 - a13 * low02) * k);
        m[16 * i + 2] = (float) ((a10 * low13 - a11 * low03 + a13 * low01) * k);
        m[16 * i + 3] = (float) ((a11 * low02 - a10 * low12 - a12 * low01) * k);
        m[16 * i + 4] = (float) ((a02 * low13 - a01 * low23 - a03 * low12) * k);
        m[16 * i + 5] = (float) ((a00 * low23 - a02 * low03 + a03 * low02) * k);
        m[16 * i + 6] = (float) ((a01 * low03 - a00 * low13 - a03 * low01) * k);
        m[16 * i + 7] = (float) ((a00 * low12 - a01 * low02 + a02 * low01) * k);
        m[16 * i + 8] = (float) ((a31 * top23 - a32 * top13 + a33 * top12) * k);
        m[16 * i + 9] = (float) ((a32 * top03 - a30 * top23 - a33 * top02) * k);
        m[16 * i + 10] = (float) ((a30 * top13 - a31 * top03 + a33 * top01) * k);
        m[16 * i + 11] = (float) ((a31 * top02 - a30 * top12 - a32 * top01) * k);
        m[16 * i + 12] = (float) (c30 * k);
        m[16 * i + 13] = (float) (c31 * k);
        m[16 * i + 14] = (float) (c32 * k);
        m[16 * i + 15] = (float) (c33 / determinant);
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
}
