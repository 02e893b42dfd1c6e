package dev.vecbridge.kernel.inverse;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the inverting kernels. It declines only the matrices for which doubles won't do. */
final class JavaFloatInverseKernels implements FloatInverseKernels {
    /** What is staged beyond a matrix that stops the batch is wasted, so blocks start this short and then double. */
    private static final int FIRST_BLOCK = 4;

    @Override
    public long invert2(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        return invert(2, 2, false, src, srcStride, dst, dstStride, begin, end);
    }

    @Override
    public long invert3(
            int rows,
            int transposed,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        return invert(3, rows, transposed != 0, src, srcStride, dst, dstStride, begin, end);
    }

    @Override
    public long invert4(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long begin, long end) {
        return invert(4, 4, false, src, srcStride, dst, dstStride, begin, end);
    }

    @Override
    public boolean invertSingle(MemorySegment src, MemorySegment dst) {
        float[] m = FloatStage.A.load(src, 0, 0, 16, 1);
        boolean inverted = FloatCarefulInverses.inverse4(m, 0);
        if (inverted) {
            FloatStage.A.store(dst, 0, 0, 16, 1);
        }
        return inverted;
    }

    private static long invert(
            int side,
            int rows,
            boolean transposed,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long begin,
            long end) {
        int n;
        for (long i = begin; i < end; i += n) {
            n = Stage.block(Math.min(end - i, FIRST_BLOCK + i - begin), rows * rows);
            float[] m = FloatStage.A.load(src, i * srcStride, srcStride, rows * rows, n);
            int done = quickly(side, rows, transposed, m, 0, n);
            while (done < n && carefully(side, rows, transposed, m, done)) {
                done = quickly(side, rows, transposed, m, done + 1, n);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, side * side, done);
            if (done < n) {
                return i + done;
            }
        }
        return end;
    }

    private static int quickly(int side, int rows, boolean transposed, float[] m, int first, int count) {
        if (side != 3) {
            return side == 2
                    ? FloatQuickInverses.inverses2(m, first, count)
                    : FloatQuickInverses.inverses4(m, first, count);
        }
        if (transposed) {
            return rows == 3
                    ? FloatQuickInverses.normals3In3(m, first, count)
                    : FloatQuickInverses.normals3In4(m, first, count);
        }
        return rows == 3
                ? FloatQuickInverses.inverses3In3(m, first, count)
                : FloatQuickInverses.inverses3In4(m, first, count);
    }

    private static boolean carefully(int side, int rows, boolean transposed, float[] m, int i) {
        return switch (side) {
            case 2 -> FloatCarefulInverses.inverse2(m, i);
            case 3 -> FloatCarefulInverses.inverse3(m, rows, transposed, i);
            default -> FloatCarefulInverses.inverse4(m, i);
        };
    }
}
