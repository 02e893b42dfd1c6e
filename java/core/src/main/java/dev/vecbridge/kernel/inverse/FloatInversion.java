package dev.vecbridge.kernel.inverse;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/**
 * Inverts every matrix of an array, however badly it is conditioned. What the chosen kernel declines goes to the Java
 * kernel, which goes on to doubles, and what that declines goes to {@link Mat4f#tryInverse()}, which is exact.
 */
public enum FloatInversion {
    /** Inverses of 2×2 matrices. */
    MAT2(2, 2, false),
    /** Inverses of 3×3 matrices. */
    MAT3(3, 3, false),
    /** Inverses of 4×4 matrices. */
    MAT4(4, 4, false),
    /** Inverse transposes of the first three columns of matrices with three rows. */
    NORMAL3(3, 3, true),
    /** Inverse transposes of the upper left 3×3 block of matrices with four rows. */
    NORMAL4(3, 4, true);

    private final int side;
    private final int rows;
    private final boolean transposed;

    FloatInversion(int side, int rows, boolean transposed) {
        this.side = side;
        this.rows = rows;
        this.transposed = transposed;
    }

    /** Writes each result, or NaNs if the matrix is singular or isn't finite. */
    public void run(
            FloatInverseKernels kernels,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            i = attempt(kernels, src, srcStride, dst, dstStride, i, count);
            if (i < count
                    && attempt(FloatInverseKernels.FAMILY.java(), src, srcStride, dst, dstStride, i, i + 1) == i) {
                exactly(src, i * srcStride, dst, i * dstStride);
            }
        }
    }

    private long attempt(
            FloatInverseKernels kernels,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        return switch (side) {
            case 2 -> kernels.invert2(src, srcStride, dst, dstStride, begin, end);
            case 3 -> kernels.invert3(rows, transposed ? 1 : 0, src, srcStride, dst, dstStride, begin, end);
            default -> kernels.invert4(src, srcStride, dst, dstStride, begin, end);
        };
    }

    private void exactly(MemorySegment src, long from, MemorySegment dst, long to) {
        Optional<Mat4f> inverse = isPlainlySingular(src, from)
                ? Optional.empty()
                : embedded(src, from).tryInverse();
        for (int c = 0; c < side; c++) {
            for (int r = 0; r < side; r++) {
                dst.set(
                        FIELD,
                        to + (transposed ? r * side + c : c * side + r) * SIZE,
                        inverse.isPresent() ? inverse.get().get(r, c) : Float.NaN);
            }
        }
    }

    /** A scale of zero is the usual way to hide an instance, so it must not cost exact arithmetic. */
    private boolean isPlainlySingular(MemorySegment src, long from) {
        int usedRows = 0;
        int usedColumns = 0;
        for (int c = 0; c < side; c++) {
            for (int r = 0; r < side; r++) {
                if (src.get(FIELD, from + (c * rows + r) * SIZE) != 0) {
                    usedRows |= 1 << r;
                    usedColumns |= 1 << c;
                }
            }
        }
        return Integer.bitCount(usedRows & usedColumns) < side;
    }

    /** Returns the identity with the matrix in its upper left corner. */
    private Mat4f embedded(MemorySegment src, long from) {
        float[] entries = Mat4f.IDENTITY.toArray();
        for (int c = 0; c < side; c++) {
            for (int r = 0; r < side; r++) {
                entries[4 * c + r] = src.get(FIELD, from + (c * rows + r) * SIZE);
            }
        }
        return Mat4f.fromArray(entries);
    }
}
