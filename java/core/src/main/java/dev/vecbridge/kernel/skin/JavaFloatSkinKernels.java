package dev.vecbridge.kernel.skin;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
import static java.lang.Math.abs;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code skin.c}. */
final class JavaFloatSkinKernels implements FloatSkinKernels {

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
        for (long i = 0; i < count; i++) {
            long b0 = bone(joints.get(JAVA_INT_UNALIGNED, i * jointsStride), last) * bonesStride;
            long b1 = bone(joints.get(JAVA_INT_UNALIGNED, i * jointsStride + 4), last) * bonesStride;
            long b2 = bone(joints.get(JAVA_INT_UNALIGNED, i * jointsStride + 8), last) * bonesStride;
            long b3 = bone(joints.get(JAVA_INT_UNALIGNED, i * jointsStride + 12), last) * bonesStride;
            float w0 = weights.get(FIELD, i * weightsStride);
            float w1 = weights.get(FIELD, i * weightsStride + SIZE);
            float w2 = weights.get(FIELD, i * weightsStride + 2 * SIZE);
            float w3 = weights.get(FIELD, i * weightsStride + 3 * SIZE);
            // The blended matrix has the columns a, b, c and t.
            float ax = bones.get(FIELD, b0) * w0
                    + bones.get(FIELD, b1) * w1
                    + bones.get(FIELD, b2) * w2
                    + bones.get(FIELD, b3) * w3;
            float ay = bones.get(FIELD, b0 + SIZE) * w0
                    + bones.get(FIELD, b1 + SIZE) * w1
                    + bones.get(FIELD, b2 + SIZE) * w2
                    + bones.get(FIELD, b3 + SIZE) * w3;
            float az = bones.get(FIELD, b0 + 2 * SIZE) * w0
                    + bones.get(FIELD, b1 + 2 * SIZE) * w1
                    + bones.get(FIELD, b2 + 2 * SIZE) * w2
                    + bones.get(FIELD, b3 + 2 * SIZE) * w3;
            float bx = bones.get(FIELD, b0 + 4 * SIZE) * w0
                    + bones.get(FIELD, b1 + 4 * SIZE) * w1
                    + bones.get(FIELD, b2 + 4 * SIZE) * w2
                    + bones.get(FIELD, b3 + 4 * SIZE) * w3;
            float by = bones.get(FIELD, b0 + 5 * SIZE) * w0
                    + bones.get(FIELD, b1 + 5 * SIZE) * w1
                    + bones.get(FIELD, b2 + 5 * SIZE) * w2
                    + bones.get(FIELD, b3 + 5 * SIZE) * w3;
            float bz = bones.get(FIELD, b0 + 6 * SIZE) * w0
                    + bones.get(FIELD, b1 + 6 * SIZE) * w1
                    + bones.get(FIELD, b2 + 6 * SIZE) * w2
                    + bones.get(FIELD, b3 + 6 * SIZE) * w3;
            float cx = bones.get(FIELD, b0 + 8 * SIZE) * w0
                    + bones.get(FIELD, b1 + 8 * SIZE) * w1
                    + bones.get(FIELD, b2 + 8 * SIZE) * w2
                    + bones.get(FIELD, b3 + 8 * SIZE) * w3;
            float cy = bones.get(FIELD, b0 + 9 * SIZE) * w0
                    + bones.get(FIELD, b1 + 9 * SIZE) * w1
                    + bones.get(FIELD, b2 + 9 * SIZE) * w2
                    + bones.get(FIELD, b3 + 9 * SIZE) * w3;
            float cz = bones.get(FIELD, b0 + 10 * SIZE) * w0
                    + bones.get(FIELD, b1 + 10 * SIZE) * w1
                    + bones.get(FIELD, b2 + 10 * SIZE) * w2
                    + bones.get(FIELD, b3 + 10 * SIZE) * w3;
            float tx = bones.get(FIELD, b0 + 12 * SIZE) * w0
                    + bones.get(FIELD, b1 + 12 * SIZE) * w1
                    + bones.get(FIELD, b2 + 12 * SIZE) * w2
                    + bones.get(FIELD, b3 + 12 * SIZE) * w3;
            float ty = bones.get(FIELD, b0 + 13 * SIZE) * w0
                    + bones.get(FIELD, b1 + 13 * SIZE) * w1
                    + bones.get(FIELD, b2 + 13 * SIZE) * w2
                    + bones.get(FIELD, b3 + 13 * SIZE) * w3;
            float tz = bones.get(FIELD, b0 + 14 * SIZE) * w0
                    + bones.get(FIELD, b1 + 14 * SIZE) * w1
                    + bones.get(FIELD, b2 + 14 * SIZE) * w2
                    + bones.get(FIELD, b3 + 14 * SIZE) * w3;
            float x = src.get(FIELD, i * srcStride);
            float y = src.get(FIELD, i * srcStride + SIZE);
            float z = src.get(FIELD, i * srcStride + 2 * SIZE);
            if (kind == NORMALS) {
                normal(ax, ay, az, bx, by, bz, cx, cy, cz, x, y, z, dst, i * dstStride);
            } else {
                dst.set(FIELD, i * dstStride, (kind == POINTS ? tx : 0) + ax * x + bx * y + cx * z);
                dst.set(FIELD, i * dstStride + SIZE, (kind == POINTS ? ty : 0) + ay * x + by * y + cy * z);
                dst.set(FIELD, i * dstStride + 2 * SIZE, (kind == POINTS ? tz : 0) + az * x + bz * y + cz * z);
            }
        }
    }

    /** The inverse transpose of columns a, b and c has the columns b × c, c × a and a × b, over the determinant. */
    private static void normal(
            float ax,
            float ay,
            float az,
            float bx,
            float by,
            float bz,
            float cx,
            float cy,
            float cz,
            float x,
            float y,
            float z,
            MemorySegment dst,
            long to) {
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
        dst.set(FIELD, to, ((by * cz - bz * cy) * x + (cy * az - cz * ay) * y + (ay * bz - az * by) * z) / divisor * k);
        dst.set(
                FIELD,
                to + SIZE,
                ((bz * cx - bx * cz) * x + (cz * ax - cx * az) * y + (az * bx - ax * bz) * z) / divisor * k);
        dst.set(
                FIELD,
                to + 2 * SIZE,
                ((bx * cy - by * cx) * x + (cx * ay - cy * ax) * y + (ax * by - ay * bx) * z) / divisor * k);
    }

    private static int bone(int joint, int last) {
        return joint < 0 || joint > last ? last : joint;
    }
}
