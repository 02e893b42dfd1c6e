package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code rotation.h}. */
public final class FloatRotations {
    /** In place of a number of rows: the columns are added up, which rotates the vector of the three factors. */
    static final int SUMMED = 0;

    private FloatRotations() {}

    /** Writes the columns of a quaternion's matrix, each times its factor, into a matrix of so many rows. */
    public static void scaledColumns(
            MemorySegment rotation, long at, float sx, float sy, float sz, MemorySegment dst, long to, int rows) {
        float range = rangeScale(rotation, at);
        float x = get(rotation, at, 0) * range;
        float y = get(rotation, at, 1) * range;
        float z = get(rotation, at, 2) * range;
        float w = get(rotation, at, 3) * range;
        float squared = x * x + y * y + z * z + w * w;
        float k = 2 / (squared == 0 ? 1 : squared);
        float kx = x * k;
        float ky = y * k;
        float kz = z * k;
        float ww = w * (w * k);
        setRow(
                dst,
                to,
                rows,
                0,
                Scalars.rotationDiagonal(y * ky + z * kz, x * kx + ww) * sx,
                (x * ky - w * kz) * sy,
                (x * kz + w * ky) * sz);
        setRow(
                dst,
                to,
                rows,
                1,
                (x * ky + w * kz) * sx,
                Scalars.rotationDiagonal(x * kx + z * kz, y * ky + ww) * sy,
                (y * kz - w * kx) * sz);
        setRow(
                dst,
                to,
                rows,
                2,
                (x * kz - w * ky) * sx,
                (y * kz + w * kx) * sy,
                Scalars.rotationDiagonal(x * kx + y * ky, z * kz + ww) * sz);
    }

    /** Returns the power of two that brings a quaternion's squared length into range. */
    static float rangeScale(MemorySegment rotation, long at) {
        return Scalars.rangeScale(squaredLength(rotation, at, 1));
    }

    static float squaredLength(MemorySegment rotation, long at, float scale) {
        float sum = 0;
        for (int c = 0; c < 4; c++) {
            float component = get(rotation, at, c) * scale;
            sum += component * component;
        }
        return sum;
    }

    private static void setRow(MemorySegment dst, long to, int rows, int row, float first, float second, float third) {
        if (rows == SUMMED) {
            set(dst, to, row, first + second + third);
        } else {
            set(dst, to, row, first);
            set(dst, to, rows + row, second);
            set(dst, to, 2 * rows + row, third);
        }
    }
}
