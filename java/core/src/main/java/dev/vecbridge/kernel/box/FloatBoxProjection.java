package dev.vecbridge.kernel.box;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Moves boxes by a projective matrix with the bits of {@link Bounds3f#transform}. */
final class FloatBoxProjection {
    private FloatBoxProjection() {}

    /** Writes the box around the image of each box. */
    static void run(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 6);
            float[] boxes = FloatStage.A.load(src, i * srcStride, srcStride, 6, n);
            for (int at = 0; at < 6 * n; at += 6) {
                project(boxes, at, m);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, 6, n);
        }
    }

    private static void project(float[] box, int at, Mat4f m) {
        if (box[at + 3] < box[at] || box[at + 4] < box[at + 1] || box[at + 5] < box[at + 2]) {
            fill(box, at, Float.POSITIVE_INFINITY);
            return;
        }
        float lowX = Float.POSITIVE_INFINITY;
        float lowY = Float.POSITIVE_INFINITY;
        float lowZ = Float.POSITIVE_INFINITY;
        float highX = Float.NEGATIVE_INFINITY;
        float highY = Float.NEGATIVE_INFINITY;
        float highZ = Float.NEGATIVE_INFINITY;
        int side = 0;
        for (int corner = 0; corner < 8; corner++) {
            float x = box[at + 3 * (corner & 1)];
            float y = box[at + 1 + 3 * ((corner >> 1) & 1)];
            float z = box[at + 2 + 3 * (corner >> 2)];
            float w = m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3();
            side += w > 0 ? 1 : w < 0 ? -1 : 0;
            float imageX = (m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0()) / w;
            float imageY = (m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1()) / w;
            float imageZ = (m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2()) / w;
            lowX = Math.min(lowX, imageX);
            lowY = Math.min(lowY, imageY);
            lowZ = Math.min(lowZ, imageZ);
            highX = Math.max(highX, imageX);
            highY = Math.max(highY, imageY);
            highZ = Math.max(highZ, imageZ);
        }
        // Unless all corners are on one side, some points of the box go to infinity.
        if (Math.abs(side) < 8 && box[at] <= box[at + 3] && box[at + 1] <= box[at + 4] && box[at + 2] <= box[at + 5]) {
            fill(box, at, Float.NEGATIVE_INFINITY);
            return;
        }
        box[at] = lowX;
        box[at + 1] = lowY;
        box[at + 2] = lowZ;
        box[at + 3] = highX;
        box[at + 4] = highY;
        box[at + 5] = highZ;
    }

    /** Makes a box empty for a minimum of +∞, and endless for one of -∞. */
    static void fill(float[] box, int at, float min) {
        Arrays.fill(box, at, at + 3, min);
        Arrays.fill(box, at + 3, at + 6, -min);
    }
}
