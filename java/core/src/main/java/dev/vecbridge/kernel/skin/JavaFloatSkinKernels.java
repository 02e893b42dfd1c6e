package dev.vecbridge.kernel.skin;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;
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
            long b0 = bone(joints, i * jointsStride, 0, last) * bonesStride;
            long b1 = bone(joints, i * jointsStride, 1, last) * bonesStride;
            long b2 = bone(joints, i * jointsStride, 2, last) * bonesStride;
            long b3 = bone(joints, i * jointsStride, 3, last) * bonesStride;
            float w0 = get(weights, i * weightsStride, 0);
            float w1 = get(weights, i * weightsStride, 1);
            float w2 = get(weights, i * weightsStride, 2);
            float w3 = get(weights, i * weightsStride, 3);

            float x = get(src, i * srcStride, 0);
            float y = get(src, i * srcStride, 1);
            float z = get(src, i * srcStride, 2);
            if (kind == NORMALS) {
                normal(bones, b0, b1, b2, b3, w0, w1, w2, w3, x, y, z, dst, i * dstStride);
                continue;
            }
            for (int r = 0; r < 3; r++) {
                float sum = kind == POINTS ? blend(bones, 12 + r, b0, b1, b2, b3, w0, w1, w2, w3) : 0;
                sum += blend(bones, r, b0, b1, b2, b3, w0, w1, w2, w3) * x;
                sum += blend(bones, 4 + r, b0, b1, b2, b3, w0, w1, w2, w3) * y;
                set(dst, i * dstStride, r, sum + blend(bones, 8 + r, b0, b1, b2, b3, w0, w1, w2, w3) * z);
            }
        }
    }

    private static long bone(MemorySegment joints, long vertex, int k, int last) {
        return Math.min(Integer.toUnsignedLong(joints.get(JAVA_INT_UNALIGNED, vertex + 4L * k)), last);
    }

    private static float blend(
            MemorySegment bones,
            int entry,
            long b0,
            long b1,
            long b2,
            long b3,
            float w0,
            float w1,
            float w2,
            float w3) {
        return get(bones, b0, entry) * w0
                + get(bones, b1, entry) * w1
                + get(bones, b2, entry) * w2
                + get(bones, b3, entry) * w3;
    }

    /** The inverse transpose of columns a, b and c has the columns b × c, c × a and a × b, over the determinant. */
    private static void normal(
            MemorySegment bones,
            long b0,
            long b1,
            long b2,
            long b3,
            float w0,
            float w1,
            float w2,
            float w3,
            float x,
            float y,
            float z,
            MemorySegment dst,
            long to) {
        float ax = blend(bones, 0, b0, b1, b2, b3, w0, w1, w2, w3);
        float ay = blend(bones, 1, b0, b1, b2, b3, w0, w1, w2, w3);
        float az = blend(bones, 2, b0, b1, b2, b3, w0, w1, w2, w3);
        float bx = blend(bones, 4, b0, b1, b2, b3, w0, w1, w2, w3);
        float by = blend(bones, 5, b0, b1, b2, b3, w0, w1, w2, w3);
        float bz = blend(bones, 6, b0, b1, b2, b3, w0, w1, w2, w3);
        float cx = blend(bones, 8, b0, b1, b2, b3, w0, w1, w2, w3);
        float cy = blend(bones, 9, b0, b1, b2, b3, w0, w1, w2, w3);
        float cz = blend(bones, 10, b0, b1, b2, b3, w0, w1, w2, w3);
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
        set(dst, to, 0, ((by * cz - bz * cy) * x + (cy * az - cz * ay) * y + (ay * bz - az * by) * z) / divisor * k);
        set(dst, to, 1, ((bz * cx - bx * cz) * x + (cz * ax - cx * az) * y + (az * bx - ax * bz) * z) / divisor * k);
        set(dst, to, 2, ((bx * cy - by * cx) * x + (cx * ay - cy * ax) * y + (ax * by - ay * bx) * z) / divisor * k);
    }
}
