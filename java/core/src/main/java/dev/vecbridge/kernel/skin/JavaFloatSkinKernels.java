package dev.vecbridge.kernel.skin;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.IntRuns;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.internal.Cofactors;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Optional;

/** The Java form of {@code vb_skin}. It blends a matrix for each element of a block, and then applies those. */
final class JavaFloatSkinKernels implements FloatSkinKernels {
    /** The most bones that are staged all at once. */
    private static final int PALETTE = 256;

    @Override
    public void skin(
            int kind,
            MemorySegment bones,
            long bonesStride,
            int last,
            MemorySegment joints,
            long jointsStride,
            MemorySegment weights,
            long weightsStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        boolean whole = last < PALETTE && last < 4 * count;
        float[] palette = FloatStage.D.load(bones, 0, bonesStride, 16, whole ? last + 1 : 0);
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, whole ? 12 : 4 * 16);
            int[] indices = IntStage.A.load(joints, i * jointsStride, jointsStride, 4, n);
            IntRuns.limit(indices, last, 4 * n);
            if (!whole) {
                palette = FloatStage.D.gather(bones, bonesStride, indices, 16, 4 * n);
                for (int k = 0; k < 4 * n; k++) {
                    indices[k] = k;
                }
            }
            float[] m = FloatStage.C.room(12 * n);
            blend(palette, indices, FloatStage.B.load(weights, i * weightsStride, weightsStride, 4, n), m, n);
            float[] v = FloatStage.A.load(src, i * srcStride, srcStride, 3, n);
            if (kind == NORMALS) {
                invertAndTranspose(m, n);
                vectors(m, v, n);
            } else if (kind == POINTS) {
                points(m, v, n);
            } else {
                vectors(m, v, n);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, 3, n);
        }
    }

    /** Writes four columns of three rows. */
    private static void blend(float[] bones, int[] joints, float[] weights, float[] m, int count) {
        for (int i = 0; i < count; i++) {
            int b0 = 16 * joints[4 * i];
            int b1 = 16 * joints[4 * i + 1];
            int b2 = 16 * joints[4 * i + 2];
            int b3 = 16 * joints[4 * i + 3];
            float w0 = weights[4 * i];
            float w1 = weights[4 * i + 1];
            float w2 = weights[4 * i + 2];
            float w3 = weights[4 * i + 3];
            m[12 * i] = bones[b0] * w0 + bones[b1] * w1 + bones[b2] * w2 + bones[b3] * w3;
            m[12 * i + 1] = bones[b0 + 1] * w0 + bones[b1 + 1] * w1 + bones[b2 + 1] * w2 + bones[b3 + 1] * w3;
            m[12 * i + 2] = bones[b0 + 2] * w0 + bones[b1 + 2] * w1 + bones[b2 + 2] * w2 + bones[b3 + 2] * w3;
            m[12 * i + 3] = bones[b0 + 4] * w0 + bones[b1 + 4] * w1 + bones[b2 + 4] * w2 + bones[b3 + 4] * w3;
            m[12 * i + 4] = bones[b0 + 5] * w0 + bones[b1 + 5] * w1 + bones[b2 + 5] * w2 + bones[b3 + 5] * w3;
            m[12 * i + 5] = bones[b0 + 6] * w0 + bones[b1 + 6] * w1 + bones[b2 + 6] * w2 + bones[b3 + 6] * w3;
            m[12 * i + 6] = bones[b0 + 8] * w0 + bones[b1 + 8] * w1 + bones[b2 + 8] * w2 + bones[b3 + 8] * w3;
            m[12 * i + 7] = bones[b0 + 9] * w0 + bones[b1 + 9] * w1 + bones[b2 + 9] * w2 + bones[b3 + 9] * w3;
            m[12 * i + 8] = bones[b0 + 10] * w0 + bones[b1 + 10] * w1 + bones[b2 + 10] * w2 + bones[b3 + 10] * w3;
            m[12 * i + 9] = bones[b0 + 12] * w0 + bones[b1 + 12] * w1 + bones[b2 + 12] * w2 + bones[b3 + 12] * w3;
            m[12 * i + 10] = bones[b0 + 13] * w0 + bones[b1 + 13] * w1 + bones[b2 + 13] * w2 + bones[b3 + 13] * w3;
            m[12 * i + 11] = bones[b0 + 14] * w0 + bones[b1 + 14] * w1 + bones[b2 + 14] * w2 + bones[b3 + 14] * w3;
        }
    }

    private static void points(float[] m, float[] v, int count) {
        for (int i = 0; i < count; i++) {
            float x = v[3 * i];
            float y = v[3 * i + 1];
            float z = v[3 * i + 2];
            v[3 * i] = m[12 * i + 9] + m[12 * i] * x + m[12 * i + 3] * y + m[12 * i + 6] * z;
            v[3 * i + 1] = m[12 * i + 10] + m[12 * i + 1] * x + m[12 * i + 4] * y + m[12 * i + 7] * z;
            v[3 * i + 2] = m[12 * i + 11] + m[12 * i + 2] * x + m[12 * i + 5] * y + m[12 * i + 8] * z;
        }
    }

    private static void vectors(float[] m, float[] v, int count) {
        for (int i = 0; i < count; i++) {
            float x = v[3 * i];
            float y = v[3 * i + 1];
            float z = v[3 * i + 2];
            v[3 * i] = m[12 * i] * x + m[12 * i + 3] * y + m[12 * i + 6] * z;
            v[3 * i + 1] = m[12 * i + 1] * x + m[12 * i + 4] * y + m[12 * i + 7] * z;
            v[3 * i + 2] = m[12 * i + 2] * x + m[12 * i + 5] * y + m[12 * i + 8] * z;
        }
    }

    /** Replaces the first three columns as {@link Mat3f#normalMatrix()} would. {@code a12} is in row 1, column 2. */
    private static void invertAndTranspose(float[] m, int count) {
        for (int i = 0; i < count; i++) {
            double a00 = m[12 * i];
            double a10 = m[12 * i + 1];
            double a20 = m[12 * i + 2];
            double a01 = m[12 * i + 3];
            double a11 = m[12 * i + 4];
            double a21 = m[12 * i + 5];
            double a02 = m[12 * i + 6];
            double a12 = m[12 * i + 7];
            double a22 = m[12 * i + 8];
            double k = 1 / Cofactors.determinant(a00, a10, a20, a01, a11, a21, a02, a12, a22);
            if (Double.isNaN(k)) {
                invertExactly(m, 12 * i);
                continue;
            }
            m[12 * i] = (float) ((a11 * a22 - a12 * a21) * k);
            m[12 * i + 1] = (float) ((a02 * a21 - a01 * a22) * k);
            m[12 * i + 2] = (float) ((a01 * a12 - a02 * a11) * k);
            m[12 * i + 3] = (float) ((a12 * a20 - a10 * a22) * k);
            m[12 * i + 4] = (float) ((a00 * a22 - a02 * a20) * k);
            m[12 * i + 5] = (float) ((a02 * a10 - a00 * a12) * k);
            m[12 * i + 6] = (float) ((a10 * a21 - a11 * a20) * k);
            m[12 * i + 7] = (float) ((a01 * a20 - a00 * a21) * k);
            m[12 * i + 8] = (float) ((a00 * a11 - a01 * a10) * k);
        }
    }

    private static void invertExactly(float[] m, int at) {
        // A scale of zero is the usual way to hide a part, so it must not cost exact arithmetic.
        boolean flat = false;
        for (int k = 0; k < 3; k++) {
            flat |= m[at + 3 * k] == 0 && m[at + 3 * k + 1] == 0 && m[at + 3 * k + 2] == 0;
            flat |= m[at + k] == 0 && m[at + 3 + k] == 0 && m[at + 6 + k] == 0;
        }
        Optional<Mat3f> inverse =
                flat ? Optional.empty() : Mat3f.fromArray(m, at).tryInverse();
        if (inverse.isPresent()) {
            inverse.get().transpose().toArray(m, at);
        } else {
            Arrays.fill(m, at, at + 9, Float.NaN);
        }
    }
}
