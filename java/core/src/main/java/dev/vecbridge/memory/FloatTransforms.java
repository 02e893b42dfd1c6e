package dev.vecbridge.memory;

import dev.vecbridge.kernel.transform.FloatTransformKernels;
import dev.vecbridge.math.Mat2f;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.internal.Cofactors;

/**
 * Reduces what a matrix does to points, vectors and normals to the transform kernels. Entries come as scalars, so that
 * no call makes a matrix of another shape.
 */
final class FloatTransforms {
    /** Adding -0 changes nothing, whereas adding +0 would lose the sign of a zero. */
    private static final float NOTHING = -0.0f;

    private FloatTransforms() {}

    static void points(Mat4f m, ArrayHandle src, ArrayHandle dest) {
        if (m.isAffine()) {
            affine(
                    m.c0r0(), m.c0r1(), m.c0r2(), m.c1r0(), m.c1r1(), m.c1r2(), m.c2r0(), m.c2r1(), m.c2r2(), m.c3r0(),
                    m.c3r1(), m.c3r2(), src, dest);
        } else {
            long count = Access.checkMap(src, dest);
            FloatTransformKernels.FAMILY
                    .active()
                    .transformProjective(src.segment, src.stride, dest.segment, dest.stride, count, m);
        }
    }

    static void affine(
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
            float c3r2,
            ArrayHandle src,
            ArrayHandle dest) {
        long count = Access.checkMap(src, dest);
        FloatTransformKernels.FAMILY
                .active()
                .transformAffine(
                        src.segment,
                        src.stride,
                        dest.segment,
                        dest.stride,
                        count,
                        c0r0,
                        c0r1,
                        c0r2,
                        c1r0,
                        c1r1,
                        c1r2,
                        c2r0,
                        c2r1,
                        c2r2,
                        c3r0,
                        c3r1,
                        c3r2);
    }

    /** Multiplies each element by its own matrix of so many rows; a point has a last component of 1. */
    static <A extends ArrayHandle> A each(ArrayHandle matrices, int rows, ArrayHandle src, boolean point, A dest) {
        Access.checkInput(src, dest, Access.checkMap(matrices, dest));
        FloatTransformKernels.FAMILY
                .active()
                .matVec(
                        rows,
                        FloatArithmetic.fields(src),
                        FloatArithmetic.fields(dest),
                        point ? 1 : 0,
                        matrices.segment,
                        matrices.stride,
                        src.segment,
                        src.stride,
                        dest.segment,
                        dest.stride,
                        src.size);
        return dest;
    }

    static void planePoints(
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            ArrayHandle src,
            ArrayHandle dest) {
        long count = Access.checkMap(src, dest);
        FloatTransformKernels.FAMILY
                .active()
                .transform2(
                        src.segment,
                        src.stride,
                        dest.segment,
                        dest.stride,
                        count,
                        c0r0,
                        c0r1,
                        c0r2,
                        c1r0,
                        c1r1,
                        c1r2,
                        c2r0,
                        c2r1,
                        c2r2);
    }

    static void planeVectors(float c0r0, float c0r1, float c1r0, float c1r1, ArrayHandle src, ArrayHandle dest) {
        planePoints(c0r0, c0r1, 0, c1r0, c1r1, 0, NOTHING, NOTHING, 1, src, dest);
    }

    /** As {@link #normals}, in two dimensions. */
    static void planeNormals(double a00, double a10, double a01, double a11, ArrayHandle src, ArrayHandle dest) {
        double determinant = a00 * a11 - a01 * a10;
        double size = Math.abs(a00) + Math.abs(a10) + Math.abs(a01) + Math.abs(a11);
        if (Cofactors.canRound(determinant, Math.abs(a00 * a11) + Math.abs(a01 * a10), size)) {
            planeVectors(
                    (float) (a11 / determinant),
                    (float) (-a01 / determinant),
                    (float) (-a10 / determinant),
                    (float) (a00 / determinant),
                    src,
                    dest);
        } else {
            Mat2f n = new Mat2f((float) a00, (float) a10, (float) a01, (float) a11).normalMatrix();
            planeVectors(n.c0r0(), n.c0r1(), n.c1r0(), n.c1r1(), src, dest);
        }
    }

    static void vectors(
            float c0r0,
            float c0r1,
            float c0r2,
            float c1r0,
            float c1r1,
            float c1r2,
            float c2r0,
            float c2r1,
            float c2r2,
            ArrayHandle src,
            ArrayHandle dest) {
        affine(c0r0, c0r1, c0r2, c1r0, c1r1, c1r2, c2r0, c2r1, c2r2, NOTHING, NOTHING, NOTHING, src, dest);
    }

    /**
     * Gives the same as {@link Mat3f#normalMatrix()} would, without making that object unless the matrix is nearly
     * singular. {@code a12} is the entry in row 1, column 2.
     */
    static void normals(
            double a00,
            double a10,
            double a20,
            double a01,
            double a11,
            double a21,
            double a02,
            double a12,
            double a22,
            ArrayHandle src,
            ArrayHandle dest) {
        double k = 1 / Cofactors.determinant(a00, a10, a20, a01, a11, a21, a02, a12, a22);
        if (Double.isNaN(k)) {
            Mat3f n = new Mat3f(
                            (float) a00,
                            (float) a10,
                            (float) a20,
                            (float) a01,
                            (float) a11,
                            (float) a21,
                            (float) a02,
                            (float) a12,
                            (float) a22)
                    .normalMatrix();
            vectors(
                    n.c0r0(), n.c0r1(), n.c0r2(), n.c1r0(), n.c1r1(), n.c1r2(), n.c2r0(), n.c2r1(), n.c2r2(), src,
                    dest);
            return;
        }
        vectors(
                (float) ((a11 * a22 - a12 * a21) * k),
                (float) ((a02 * a21 - a01 * a22) * k),
                (float) ((a01 * a12 - a02 * a11) * k),
                (float) ((a12 * a20 - a10 * a22) * k),
                (float) ((a00 * a22 - a02 * a20) * k),
                (float) ((a02 * a10 - a00 * a12) * k),
                (float) ((a10 * a21 - a11 * a20) * k),
                (float) ((a01 * a20 - a00 * a21) * k),
                (float) ((a00 * a11 - a01 * a10) * k),
                src,
                dest);
    }
}
