package dev.vecbridge.kernel.skin;

import static java.lang.Math.abs;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.IntRuns;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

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
                normals(m, v, n);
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

    /** The inverse transpose of columns a, b and c has the columns b × c, c × a and a × b, over the determinant. */
    private static void normals(float[] m, float[] v, int count) {
        for (int i = 0; i < count; i++) {
            float x = v[3 * i];
            float y = v[3 * i + 1];
            float z = v[3 * i + 2];
            float ax = m[12 * i];
            float ay = m[12 * i + 1];
            float az = m[12 * i + 2];
            float bx = m[12 * i + 3];
            float by = m[12 * i + 4];
            float bz = m[12 * i + 5];
            float cx = m[12 * i + 6];
            float cy = m[12 * i + 7];
            float cz = m[12 * i + 8];
            // Keeps the determinant in range.
            float k = 1 / (abs(ax) + abs(ay) + abs(az) + abs(bx) + abs(by) + abs(bz) + abs(cx) + abs(cy) + abs(cz));
            ax *= k;
            ay *= k;
            az *= k;
            bx *= k;
            by *= k;
            bz *= k;
            cx *= k;
            cy *= k;
            cz *= k;

            float determinant = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
            float divisor = determinant == 0 ? Float.NaN : determinant;
            v[3 * i] = ((by * cz - bz * cy) * x + (cy * az - cz * ay) * y + (ay * bz - az * by) * z) / divisor * k;
            v[3 * i + 1] = ((bz * cx - bx * cz) * x + (cz * ax - cx * az) * y + (az * bx - ax * bz) * z) / divisor * k;
            v[3 * i + 2] = ((bx * cy - by * cx) * x + (cx * ay - cy * ax) * y + (ax * by - ay * bx) * z) / divisor * k;
        }
    }
}
