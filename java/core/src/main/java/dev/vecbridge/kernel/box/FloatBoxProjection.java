package dev.vecbridge.kernel.box;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import java.lang.foreign.MemorySegment;

/** Moves boxes by a projective matrix on either backend, with the bits of {@link Bounds3f#transform}. */
public final class FloatBoxProjection {
    private FloatBoxProjection() {}

    /** Writes the box around the image of each box. */
    public static void run(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 6);
            float[] boxes = FloatStage.A.load(src, i * srcStride, srcStride, 6, n);
            for (int at = 0; at < 6 * n; at += 6) {
                if (!tryCorners(boxes, at, m)) {
                    Bounds3f image =
                            new Bounds3f(Point3f.fromArray(boxes, at), Point3f.fromArray(boxes, at + 3)).transform(m);
                    image.min().toArray(boxes, at);
                    image.max().toArray(boxes, at + 3);
                }
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, 6, n);
        }
    }

    /** Declines a box that is empty, has a NaN, or reaches the plane that goes to infinity. */
    private static boolean tryCorners(float[] box, int at, Mat4f m) {
        if (!(box[at] <= box[at + 3] && box[at + 1] <= box[at + 4] && box[at + 2] <= box[at + 5])) {
            return false;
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
        if (Math.abs(side) < 8 || Float.isNaN(lowX + lowY + lowZ)) {
            return false;
        }
        box[at] = lowX;
        box[at + 1] = lowY;
        box[at + 2] = lowZ;
        box[at + 3] = highX;
        box[at + 4] = highY;
        box[at + 5] = highZ;
        return true;
    }
}
