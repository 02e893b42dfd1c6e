package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.dispatch.Workers;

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
            for (long j = 0; j < a.columns(); j++) {
                addRun(alpha * x.read(x.place(j, 0)), a, a.place(0, j), y, y.at(), a.rows());
            }
            return;
        }
        for (long i = 0; i < a.rows(); i++) {
            long row = a.place(i, 0);
            double sum = 0;
            if (a.across() == 1 && x.down() == 1) {
                for (long j = 0; j < a.columns(); j++) {
                    sum += a.read(row + j) * x.read(x.at() + j);
                }
            } else {
                for (long j = 0; j < a.columns(); j++) {
                    sum += a.read(row + j * a.across()) * x.read(x.place(j, 0));
                }
            }
            y.write(y.place(i, 0), (float) (y.read(y.place(i, 0)) + alpha * sum));
        }
    }

    private static void addRun(float factor, FloatBlock x, long from, FloatBlock y, long to, long count) {
        for (long i = 0; i < count; i++) {
            y.write(to + i, y.read(to + i) + factor * x.read(from + i));
        }
    }

    @Override
    public void trsm(FloatBlock t, boolean unit, FloatBlock b) {
        for (long j = 0; j < b.columns(); j++) {
            long column = b.place(0, j);
            for (long p = 0; p < j; p++) {
                addRun(-t.get(p, j), b, b.place(0, p), b, column, b.rows());
            }
            if (!unit) {
                float divisor = t.get(j, j);
                for (long i = 0; i < b.rows(); i++) {
                    b.write(column + i, b.read(column + i) / divisor);
                }
            }
        }
    }

    @Override
    public void rotate(FloatBlock a, float[] pairs) {
        for (int j = 0; j + 1 < a.width(); j++) {
            rotateRuns(a, a.place(0, j), a.place(0, j + 1), pairs[2 * j], pairs[2 * j + 1]);
        }
    }

    private static void rotateRuns(FloatBlock a, long first, long second, float c, float s) {
        for (long i = 0; i < a.rows(); i++) {
            float x = a.read(first + i);
            float y = a.read(second + i);
            a.write(first + i, c * x + s * y);
            a.write(second + i, c * y - s * x);
        }
    }
}
