package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.dispatch.Workers;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;

/**
 * The Java form of {@code dense_gemv.c} and {@code dense_sweeps.c}. None of the dense kernels uses {@link Math#fma},
 * which takes hundreds of times as long on a CPU without the instruction.
 */
final class JavaFloatProductKernels implements FloatProductKernels {
    @Override
    public void gemm(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work) {
        JavaFloatGemm.run(alpha, a, b, beta, c, work);
    }

    @Override
    public boolean canShare(FloatBlock block) {
        return Workers.canShare(block.memory());
    }

    @Override
    public void gemv(float alpha, FloatBlock a, FloatBlock x, FloatBlock y) {
        if (a.down() == 1 && y.down() == 1 && a.rows() > 1) {
            addColumns(alpha, a, x, y);
            return;
        }
        FloatBlock rows = a.transposed();
        boolean once = a.columns() <= Stage.FIELDS;
        float[] factors = x.load(FloatStage.B, 0, 0, once ? (int) a.columns() : 0);
        for (long i = 0; i < a.rows(); i++) {
            double sum = 0;
            int n;
            for (long j = 0; j < a.columns(); j += n) {
                n = Stage.block(a.columns() - j, 1);
                factors = once ? factors : x.load(FloatStage.B, j, 0, n);
                sum = addProducts(sum, rows.load(FloatStage.A, j, i, n), factors, n);
            }
            y.set(i, 0, (float) (y.get(i, 0) + alpha * sum));
        }
    }

    private static double addProducts(double start, float[] a, float[] b, int length) {
        double sum = start;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void addColumns(float alpha, FloatBlock a, FloatBlock x, FloatBlock y) {
        int n;
        for (long i = 0; i < a.rows(); i += n) {
            n = Stage.block(a.rows() - i, 1);
            float[] sums = y.load(FloatStage.A, i, 0, n);
            int width;
            for (long j = 0; j < a.columns(); j += width) {
                width = Stage.block(a.columns() - j, 1);
                float[] factors = x.load(FloatStage.C, j, 0, width);
                for (int k = 0; k < width; k++) {
                    FloatRuns.addMultiple(sums, a.load(FloatStage.B, i, j + k, n), alpha * factors[k], n);
                }
            }
            y.store(FloatStage.A, i, 0, n);
        }
    }

    @Override
    public void trsm(FloatBlock t, boolean unit, FloatBlock b) {
        int n;
        for (long i = 0; i < b.rows(); i += n) {
            n = Stage.block(b.rows() - i, 1);
            for (long j = 0; j < b.columns(); j++) {
                float[] column = b.load(FloatStage.A, i, j, n);
                for (long p = 0; p < j; p++) {
                    FloatRuns.addMultiple(column, b.load(FloatStage.B, i, p, n), -t.get(p, j), n);
                }
                if (!unit) {
                    divide(column, t.get(j, j), n);
                }
                b.store(FloatStage.A, i, j, n);
            }
        }
    }

    private static void divide(float[] a, float divisor, int length) {
        for (int i = 0; i < length; i++) {
            a[i] /= divisor;
        }
    }

    @Override
    public void rotate(FloatBlock a, float[] pairs) {
        int n;
        for (long i = 0; i < a.rows() && a.columns() > 1; i += n) {
            n = Stage.block(a.rows() - i, 1);
            float[] carried = a.load(FloatStage.A, i, 0, n);
            for (int j = 0; j + 1 < a.width(); j++) {
                rotateRuns(carried, a.load(FloatStage.B, i, j + 1, n), pairs[2 * j], pairs[2 * j + 1], n);
                a.store(FloatStage.B, i, j, n);
            }
            a.store(FloatStage.A, i, a.columns() - 1, n);
        }
    }

    /** The finished column goes to {@code next}, and the other stays in {@code carried} for the next rotation. */
    private static void rotateRuns(float[] carried, float[] next, float c, float s, int length) {
        for (int i = 0; i < length; i++) {
            float x = carried[i];
            float y = next[i];
            next[i] = c * x + s * y;
            carried[i] = c * y - s * x;
        }
    }
}
