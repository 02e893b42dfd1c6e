package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;

/**
 * The Java form of {@code vb_copy}, {@code vb_combine} and {@code vb_reduce}. It stages a run of a column at a time.
 */
final class JavaFloatEntryKernels implements FloatEntryKernels {
    /** The most terms that are added with no compensation. */
    private static final int RUN = 16;

    @Override
    public void copy(FloatBlock a, FloatBlock c) {
        Tiling.forEach(c.rows(), c.columns(), a.down() > 1 ? 64 : Stage.FIELDS, (row, column, m, n) -> {
            for (long j = column; j < column + n; j++) {
                a.load(FloatStage.A, row, j, m);
                c.store(FloatStage.A, row, j, m);
            }
        });
    }

    @Override
    public void combine(Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c) {
        for (long j = 0; j < c.columns() && c.rows() > 0; j++) {
            int n;
            for (long i = 0; i < c.rows(); i += n) {
                n = Stage.block(c.rows() - i, 1);
                float[] x = a.load(FloatStage.A, i, j, n);
                float[] y = b.load(FloatStage.B, i, j, n);
                switch (op) {
                    case AXPY -> FloatRuns.addMultiple(x, y, alpha, n);
                    case MUL -> FloatRuns.mul(x, y, n);
                    case DIV -> FloatRuns.div(x, y, n);
                    case MIN -> FloatRuns.min(x, y, n);
                    case MAX -> FloatRuns.max(x, y, n);
                    case MAX_ABS -> {
                        FloatRuns.abs(y, n);
                        FloatRuns.max(x, y, n);
                    }
                }
                c.store(FloatStage.A, i, j, n);
            }
        }
    }

    @Override
    public double reduce(Reduction op, FloatBlock a, FloatBlock b) {
        Total total = new Total(op);
        for (long j = 0; j < a.columns() && a.rows() > 0; j++) {
            int n;
            for (long i = 0; i < a.rows(); i += n) {
                n = Stage.block(a.rows() - i, 1);
                float[] x = a.load(FloatStage.A, i, j, n);
                if (op == Reduction.SUM_ABS || op == Reduction.MAX_ABS) {
                    FloatRuns.abs(x, n);
                }
                switch (op) {
                    case DOT -> addProducts(x, b.load(FloatStage.B, i, j, n), total, n);
                    case SUM, SUM_ABS -> addProducts(x, FloatRuns.repeat(FloatStage.B, 1, 1, 1, 1, 1, n), total, n);
                    case MIN -> total.add(least(x, n));
                    case MAX, MAX_ABS -> total.add(greatest(x, n));
                }
            }
        }
        return total.value();
    }

    private static void addProducts(float[] x, float[] y, Total total, int length) {
        for (int start = 0; start < length; start += RUN) {
            double sum = 0;
            for (int i = start; i < Math.min(length, start + RUN); i++) {
                double factor = x[i];
                sum += factor * y[i];
            }
            total.add(sum);
        }
    }

    private static float least(float[] x, int length) {
        float least = x[0];
        for (int i = 0; i < length; i++) {
            least = Math.min(least, x[i]);
        }
        return least;
    }

    private static float greatest(float[] x, int length) {
        float greatest = x[0];
        for (int i = 0; i < length; i++) {
            greatest = Math.max(greatest, x[i]);
        }
        return greatest;
    }
}
