package dev.vecbridge.kernel.dense;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.vecbridge.kernel.stage.FloatStage;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * The Java form of {@code dense_gemm.c}. Each column of a block of the left operand is copied to an array of its own,
 * since the JIT turns a loop into SIMD instructions only if all its arrays have the same index.
 */
final class JavaFloatGemm {
    /** With {@link #DEPTH}, 256 KiB of the left operand, which stay in the second-level cache. */
    private static final int HEIGHT = 2048 / Float.BYTES;

    private static final int DEPTH = 128;

    private JavaFloatGemm() {}

    static void run(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work) {
        int height = Tiling.evenPart(c.rows(), HEIGHT, 16);
        int depth = (int) Math.min(DEPTH, a.columns());
        float[][] left = work.columns(height, depth + 1);
        float[] sums = left[depth];
        float[] factors = work.atLeast(depth);
        for (long i = 0; i < c.rows(); i += height) {
            int m = (int) Math.min(height, c.rows() - i);
            for (long p = 0; p < a.columns(); p += depth) {
                int k = (int) Math.min(depth, a.columns() - p);
                for (int column = 0; column < k; column++) {
                    load(a, i, p + column, left[column], m);
                }
                for (long j = 0; j < c.columns(); j++) {
                    load(b, p, j, factors, k);
                    combine(left, factors, k, sums, m);
                    store(alpha, sums, p == 0 ? beta : 1, c, i, j, m);
                }
            }
        }
    }

    private static void load(FloatBlock a, long row, long column, float[] to, int count) {
        if (a.down() == 1) {
            MemorySegment.copy(a.memory(), JAVA_FLOAT_UNALIGNED, a.place(row, column) * Float.BYTES, to, 0, count);
        } else {
            System.arraycopy(a.load(FloatStage.A, row, column, count), 0, to, 0, count);
        }
    }

    /** Sets the sums to a combination of {@code k} columns. */
    private static void combine(float[][] columns, float[] factors, int k, float[] sums, int m) {
        Arrays.fill(sums, 0, m, 0);
        int p = 0;
        for (; p + 4 <= k; p += 4) {
            addFour(columns, factors, p, sums, m);
        }
        for (; p < k; p++) {
            float[] column = columns[p];
            float factor = factors[p];
            for (int i = 0; i < m; i++) {
                sums[i] += column[i] * factor;
            }
        }
    }

    private static void addFour(float[][] columns, float[] factors, int p, float[] sums, int m) {
        float[] a0 = columns[p];
        float[] a1 = columns[p + 1];
        float[] a2 = columns[p + 2];
        float[] a3 = columns[p + 3];
        float b0 = factors[p];
        float b1 = factors[p + 1];
        float b2 = factors[p + 2];
        float b3 = factors[p + 3];
        for (int i = 0; i < m; i++) {
            sums[i] += (a0[i] * b0 + a1[i] * b1) + (a2[i] * b2 + a3[i] * b3);
        }
    }

    private static void store(float alpha, float[] sums, float beta, FloatBlock c, long row, long column, int m) {
        if (beta == 0) {
            float[] entries = FloatStage.A.room(m);
            for (int i = 0; i < m; i++) {
                entries[i] = alpha * sums[i];
            }
        } else {
            float[] entries = c.load(FloatStage.A, row, column, m);
            for (int i = 0; i < m; i++) {
                entries[i] = alpha * sums[i] + beta * entries[i];
            }
        }
        c.store(FloatStage.A, row, column, m);
    }
}
