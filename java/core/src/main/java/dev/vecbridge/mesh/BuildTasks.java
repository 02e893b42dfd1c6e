package dev.vecbridge.mesh;

import dev.vecbridge.kernel.dispatch.Workers;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Runs the steps of one tree's build, on the {@link Workers} if it is large.
 *
 * @param threads how many threads may take part: 1, or all that the workers have
 */
record BuildTasks(int threads) {
    private static final int LEAST_TRIANGLES = 8192;

    /** The items of one task, when each takes only nanoseconds. */
    private static final int RANGE = 1024;

    static BuildTasks of(long triangles) {
        return new BuildTasks(triangles < LEAST_TRIANGLES ? 1 : Workers.THREADS);
    }

    interface RangeTask {
        void run(int from, int to);
    }

    void run(int count, IntConsumer task) {
        runBeside(() -> {}, count, task);
    }

    /** Runs the tasks, and a job on the calling thread, in any order. */
    void runBeside(Runnable job, int count, IntConsumer task) {
        if (threads > 1 && count > 1) {
            Workers.runBeside(job, count, task);
        } else {
            job.run();
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }

    /** Runs a task on each item of a concurrent queue, which the tasks may add to. */
    <T> void drain(Queue<T> queue, Consumer<T> task) {
        while (!queue.isEmpty()) {
            // A thread that finds nothing doesn't wait: it ends the round, and the next one calls it back.
            AtomicBoolean ranDry = new AtomicBoolean();
            run(threads, thread -> {
                do {
                    T item = queue.poll();
                    if (item == null) {
                        ranDry.set(true);
                    } else {
                        task.accept(item);
                    }
                } while (!ranDry.get());
            });
        }
    }

    void runRanges(int count, RangeTask task) {
        run(Math.ceilDiv(count, RANGE), i -> task.run(i * RANGE, Math.min(count, (i + 1) * RANGE)));
    }
}
