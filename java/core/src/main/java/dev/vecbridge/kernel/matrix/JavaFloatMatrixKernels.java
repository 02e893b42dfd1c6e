package dev.vecbridge.kernel.matrix;

import dev.vecbridge.kernel.quaternion.FloatQuaternionLoops;
import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.Stage;
import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on 4×4 matrices. */
final class JavaFloatMatrixKernels implements FloatMatrixKernels {
    @Override
    public void mat4Mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        FloatMatrixLoops.MUL.run(a, aStride, b, bStride, dst, dstStride, count);
    }

    @Override
    public void mat4MulSingle(MemorySegment a, MemorySegment b, MemorySegment dst) {
        float[] left = FloatStage.A.load(a, 0, 0, 16, 1);
        product(left, 0, FloatStage.B.load(b, 0, 0, 16, 1), 0, left, 0);
        FloatStage.A.store(dst, 0, 0, 16, 1);
    }

    @Override
    public void mat4Premul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        FloatMatrixLoops.PREMUL.run(src, srcStride, dst, dstStride, count, FloatLoop.constants(m));
    }

    @Override
    public void mat4Postmul(MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Mat4f m) {
        FloatMatrixLoops.POSTMUL.run(src, srcStride, dst, dstStride, count, FloatLoop.constants(m));
    }

    @Override
    public void mat4Compose(
            MemorySegment translation,
            long translationStride,
            MemorySegment rotation,
            long rotationStride,
            MemorySegment scale,
            long scaleStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        FloatQuaternionLoops.COMPOSE.run(
                rotation,
                0,
                rotationStride,
                translation,
                0,
                translationStride,
                scale,
                0,
                scaleStride,
                dst,
                0,
                dstStride,
                count,
                FloatLoop.NONE);
    }

    @Override
    public void mat4Propagate(
            MemorySegment src,
            long srcStride,
            MemorySegment parents,
            long parentsStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 16);
            float[] m = FloatStage.A.load(src, i * srcStride, srcStride, 16, n);
            int[] indices = IntStage.A.load(parents, i * parentsStride, parentsStride, 1, n);
            int[] earlier = IntStage.B.room(n);
            int found = 0;
            for (int k = 0; k < n; k++) {
                if (indices[k] >= 0 && indices[k] < i) {
                    earlier[found++] = indices[k];
                }
            }
            propagate(m, indices, i, FloatStage.B.gather(dst, dstStride, earlier, 16, found), n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 16, n);
        }
    }

    /** The parents that come before the block's {@code first} node are in {@code earlier}, one for each child. */
    private static void propagate(float[] m, int[] parents, long first, float[] earlier, int count) {
        int next = 0;
        for (int i = 0; i < count; i++) {
            int parent = parents[i];
            if (parent >= 0 && parent < first) {
                product(earlier, 16 * next++, m, 16 * i, m, 16 * i);
            } else if (parent >= first && parent < first + i) {
                product(m, 16 * (int) (parent - first), m, 16 * i, m, 16 * i);
            }
        }
    }

    /**
     * Reads all of the left operand and a column of the right one before it writes, so the result may replace either.
     */
    private static void product(float[] a, int left, float[] b, int right, float[] out, int to) {
        float c0r0 = a[left];
        float c0r1 = a[left + 1];
        float c0r2 = a[left + 2];
        float c0r3 = a[left + 3];
        float c1r0 = a[left + 4];
        float c1r1 = a[left + 5];
        float c1r2 = a[left + 6];
        float c1r3 = a[left + 7];
        float c2r0 = a[left + 8];
        float c2r1 = a[left + 9];
        float c2r2 = a[left + 10];
        float c2r3 = a[left + 11];
        float c3r0 = a[left + 12];
        float c3r1 = a[left + 13];
        float c3r2 = a[left + 14];
        float c3r3 = a[left + 15];
        for (int column = 0; column < 16; column += 4) {
            float x = b[right + column];
            float y = b[right + column + 1];
            float z = b[right + column + 2];
            float w = b[right + column + 3];
            out[to + column] = c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w;
            out[to + column + 1] = c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w;
            out[to + column + 2] = c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w;
            out[to + column + 3] = c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w;
        }
    }
}
