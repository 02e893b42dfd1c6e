package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.dispatch.Workers;
import java.util.Objects;
import java.util.Queue;

/**
 * Spreads a large product over threads. Each takes a block of the result, and the order of an entry's sum doesn't
 * depend on its block, so the bits are those of one thread.
 */
public final class FloatSharedGemm {
    /** The fewest multiplications that pay for waking a thread: about a tenth of a millisecond's worth. */
    private static final double TASK = (32 << 20) / Float.BYTES;

    /** More tasks than threads even out a late start, or a core that has other work. */
    private static final int TASKS_PER_THREAD = 4;

    /** Blocks are whole tiles of the widest kernel high, and whole tiles of every kernel wide. */
    private static final int ROWS = 256 / Float.BYTES;

    private static final int COLUMNS = 12;

    private FloatSharedGemm() {}

    /** As {@link FloatProductKernels#gemm}, on as many threads as pay. */
    public static void run(
            FloatProductKernels kernels,
            float alpha,
            FloatBlock a,
            FloatBlock b,
            float beta,
            FloatBlock c,
            FloatWorkspace work) {
        double tasks = Workers.THREADS == 1 ? 1 : (double) c.rows() * c.columns() * a.columns() / TASK;
        if (tasks >= 2 && kernels.canShare(a) && kernels.canShare(b) && kernels.canShare(c)) {
            int count = (int) Math.min(tasks, TASKS_PER_THREAD * Workers.THREADS);
            inTasks(count, kernels, alpha, a, b, beta, c, work);
        } else {
            kernels.gemm(alpha, a, b, beta, c, work);
        }
    }

    /** Runs about {@code count} tasks. */
    static void inTasks(
            int count,
            FloatProductKernels kernels,
            float alpha,
            FloatBlock a,
            FloatBlock b,
            float beta,
            FloatBlock c,
            FloatWorkspace work) {
        // Rows are cut first, since blocks side by side would each pack the same rows of the left operand.
        int down = 1;
        int across = 1;
        while (2 * down * across <= count) {
            if (c.rows() / down >= Math.min(c.columns() / across, 256)) {
                down *= 2;
            } else {
                across *= 2;
            }
        }
        long height = Math.ceilDiv(c.rows(), (long) down * ROWS) * ROWS;
        long width = Math.ceilDiv(c.columns(), (long) across * COLUMNS) * COLUMNS;
        long layers = Math.ceilDiv(c.rows(), height);
        FloatBlock left = forTask(a);
        FloatBlock right = forTask(b);
        FloatBlock result = forTask(c);
        Queue<FloatWorkspace> spares = work.spares();
        Workers.run((int) (layers * Math.ceilDiv(c.columns(), width)), task -> {
            long i = task % layers * height;
            long j = task / layers * width;
            FloatBlock part = result.part(i, j, Math.min(height, c.rows() - i), Math.min(width, c.columns() - j));
            FloatWorkspace own = Objects.requireNonNullElseGet(spares.poll(), FloatWorkspace::new);
            kernels.gemm(alpha, left.rowRange(i, part.rows()), right.columnRange(j, part.columns()), beta, part, own);
            spares.add(own);
        });
    }

    private static FloatBlock forTask(FloatBlock a) {
        return new FloatBlock(Workers.forDowncall(a.memory()), a.at(), a.rows(), a.columns(), a.down(), a.across());
    }
}
