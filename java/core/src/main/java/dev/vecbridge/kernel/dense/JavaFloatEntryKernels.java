package dev.vecbridge.kernel.dense;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code dense_copy.c} and {@code dense_entries.c}. */
final class JavaFloatEntryKernels implements FloatEntryKernels {
    /** The most terms that are added with no compensation. */
    private static final int RUN = 16;

    @Override
    public void copy(FloatBlock a, FloatBlock c) {
        Tiling.forEach(c.rows(), c.columns(), a.down() > 1 ? 64 : Tiling.TALL, (row, column, m, n) -> {
            for (long j = column; j < column + n; j++) {
                copyRun(a, a.place(row, j), c, c.place(row, j), m);
            }
        });
    }

    private static void copyRun(FloatBlock a, long from, FloatBlock c, long to, int count) {
        if (a.down() == 1 && c.down() == 1) {
            MemorySegment.copy(
                    a.memory(), from * Float.BYTES, c.memory(), to * Float.BYTES, (long) count * Float.BYTES);
            return;
        }
        for (int i = 0; i < count; i++) {
            c.write(to + i * c.down(), a.read(from + i * a.down()));
        }
    }

    @Override
    public void combine(Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c) {
        for (long j = 0; j < c.columns() && c.rows() > 0; j++) {
            for (long i = 0; i < c.rows(); i++) {
                float x = a.read(a.place(i, j));
                float y = b.read(b.place(i, j));
                float result = switch (op) {
                    case AXPY -> x + alpha * y;
                    case MUL -> x * y;
                    case DIV -> x / y;
                    case MIN -> Math.min(x, y);
                    case MAX -> Math.max(x, y);
                    case MAX_ABS -> Math.max(x, Math.abs(y));
                };
                c.write(c.place(i, j), result);
            }
        }
    }

    @Override
    public double reduce(Reduction op, FloatBlock a, FloatBlock b) {
        Total total = new Total(op);
        for (long j = 0; j < a.columns() && a.rows() > 0; j++) {
            for (long i = 0; i < a.rows(); i += RUN) {
                total.add(reduceRun(op, a, a.place(i, j), b, b.place(i, j), (int) Math.min(RUN, a.rows() - i)));
            }
        }
        return total.value();
    }

    private static double reduceRun(Reduction op, FloatBlock a, long inA, FloatBlock b, long inB, int count) {
        double result = op.identity;
        for (int i = 0; i < count; i++) {
            double x = a.read(inA + i * a.down());
            result = switch (op) {
                case DOT -> result + x * b.read(inB + i * b.down());
                case SUM -> result + x;
                case SUM_ABS -> result + Math.abs(x);
                case MIN -> Math.min(result, x);
                case MAX -> Math.max(result, x);
                case MAX_ABS -> Math.max(result, Math.abs(x));
            };
        }
        return result;
    }
}
