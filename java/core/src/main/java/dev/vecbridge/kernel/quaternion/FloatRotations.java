package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The Java form of {@code rotation.h}. */
public final class FloatRotations {
    /** In place of a number of rows: the columns are added up, which rotates the vector of the three factors. */
    static final int SUMMED = 0;

    private FloatRotations() {}

    /**
     * Writes the columns of each quaternion's matrix, each times its factor, into a matrix of so many rows. With four
     * rows, it is affine. Without factors they are 1, and without translations those are 0.
     */
    public static void scaledColumns(
            int rows,
            @Nullable MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            @Nullable MemorySegment factors,
            long factorsStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        // While all arrays have been packed, the JIT sees constants here, and checks the bounds once for the whole
        // loop.
        long column = rows == 4 ? 4 * SIZE : 3 * SIZE;
        long toStride = dstStride == 16 * SIZE ? 16 * SIZE : dstStride;
        long fromStride = rotationStride == 4 * SIZE ? 4 * SIZE : rotationStride;
        long scaleStride = factorsStride == 3 * SIZE ? 3 * SIZE : factorsStride;
        long moveStride = translationStride == 3 * SIZE ? 3 * SIZE : translationStride;
        for (long i = 0; i < count; i++) {
            long to = i * toStride;
            float x = rotation.get(FIELD, i * fromStride);
            float y = rotation.get(FIELD, i * fromStride + SIZE);
            float z = rotation.get(FIELD, i * fromStride + 2 * SIZE);
            float w = rotation.get(FIELD, i * fromStride + 3 * SIZE);
            float squared = x * x + y * y + z * z + w * w;
            float range = Scalars.rangeScale(squared);
            if (range != 1) {
                x *= range;
                y *= range;
                z *= range;
                w *= range;
                squared = x * x + y * y + z * z + w * w;
                squared = squared == 0 ? 1 : squared;
            }
            float k = 2 / squared;
            float kx = x * k;
            float ky = y * k;
            float kz = z * k;
            float ww = w * (w * k);
            float c0r0 = Scalars.rotationDiagonal(y * ky + z * kz, x * kx + ww);
            float c1r1 = Scalars.rotationDiagonal(x * kx + z * kz, y * ky + ww);
            float c2r2 = Scalars.rotationDiagonal(x * kx + y * ky, z * kz + ww);
            float sx = factors == null ? 1 : factors.get(FIELD, i * scaleStride);
            float sy = factors == null ? 1 : factors.get(FIELD, i * scaleStride + SIZE);
            float sz = factors == null ? 1 : factors.get(FIELD, i * scaleStride + 2 * SIZE);
            c0r0 *= sx;
            c1r1 *= sy;
            c2r2 *= sz;
            float c0r1 = (x * ky + w * kz) * sx;
            float c0r2 = (x * kz - w * ky) * sx;
            float c1r0 = (x * ky - w * kz) * sy;
            float c1r2 = (y * kz + w * kx) * sy;
            float c2r0 = (x * kz + w * ky) * sz;
            float c2r1 = (y * kz - w * kx) * sz;
            if (rows == SUMMED) {
                dst.set(FIELD, to, c0r0 + c1r0 + c2r0);
                dst.set(FIELD, to + SIZE, c0r1 + c1r1 + c2r1);
                dst.set(FIELD, to + 2 * SIZE, c0r2 + c1r2 + c2r2);
                continue;
            }
            dst.set(FIELD, to, c0r0);
            dst.set(FIELD, to + SIZE, c0r1);
            dst.set(FIELD, to + 2 * SIZE, c0r2);
            dst.set(FIELD, to + column, c1r0);
            dst.set(FIELD, to + column + SIZE, c1r1);
            dst.set(FIELD, to + column + 2 * SIZE, c1r2);
            dst.set(FIELD, to + 2 * column, c2r0);
            dst.set(FIELD, to + 2 * column + SIZE, c2r1);
            dst.set(FIELD, to + 2 * column + 2 * SIZE, c2r2);
            if (rows == 4) {
                dst.set(FIELD, to + 3 * SIZE, 0);
                dst.set(FIELD, to + 7 * SIZE, 0);
                dst.set(FIELD, to + 11 * SIZE, 0);
                dst.set(FIELD, to + 12 * SIZE, translation == null ? 0 : translation.get(FIELD, i * moveStride));
                dst.set(FIELD, to + 13 * SIZE, translation == null ? 0 : translation.get(FIELD, i * moveStride + SIZE));
                dst.set(
                        FIELD,
                        to + 14 * SIZE,
                        translation == null ? 0 : translation.get(FIELD, i * moveStride + 2 * SIZE));
                dst.set(FIELD, to + 15 * SIZE, 1);
            }
        }
    }
}
