package dev.vecbridge.kernel.dispatch;

import java.lang.foreign.MemorySegment;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads large work over the caller's thread and those of the common pool, at most {@code -Dvecbridge.threads} in all.
 * The caller takes tasks like the others, so a busy pool only makes the work slower.
 */
public final class Workers {
    /** The most threads that one call uses. */
    public static final int THREADS = parse(System.getProperty("vecbridge.threads"));

    private static final Thread STRANGER = Thread.ofVirtual().unstarted(() -> {});

    private Workers() {}

    /**
     * Runs the tasks from 0 to {@code count}, in any order. It returns or throws only once none is running, even if the
     * thread is interrupted, so they may use what only lives as long as the call.
     */
    public static void run(int count, IntConsumer task) {
        runBeside(() -> {}, count, task);
    }

    /** As {@link #run}, but the calling thread does a job of its own first, while the others start on the tasks. */
    public static void runBeside(Runnable job, int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Semaphore finished = new Semaphore(0);
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    finished.release();
                }
            }
        };
        try {
            for (int i = 1; i < Math.min(THREADS, count); i++) {
                ForkJoinPool.commonPool().execute(worker);
            }
            job.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            worker.run();
            finished.acquireUninterruptibly(count);
        }
        switch (failure.get()) {
            case RuntimeException e -> throw e;
            case Error e -> throw e;
            case null, default -> {}
        }
    }

    /** Tells whether Java code in a task can use a segment: whether it isn't confined to a thread. */
    public static boolean canShare(MemorySegment segment) {
        return segment.isAccessibleBy(STRANGER);
    }

    /**
     * Returns what a task passes to a downcall for a segment. For a confined one that is its bare address, which can't
     * be sliced: only its owner can close it, and that is the thread that waits in {@link #run}.
     *
     * @throws WrongThreadException if it is confined to another thread
     * @throws IllegalStateException if it is closed
     */
    public static MemorySegment forDowncall(MemorySegment segment) {
        if (canShare(segment)) {
            return segment;
        }
        Segments.checkReadable(segment);
        return MemorySegment.ofAddress(segment.address());
    }

    static int parse(@Nullable String property) {
        if (property == null) {
            return Runtime.getRuntime().availableProcessors();
        }
        if (!property.matches("[1-9][0-9]{0,3}")) {
            throw new IllegalArgumentException("-Dvecbridge.threads must be from 1 to 9999, not \"" + property + "\"");
        }
        return Integer.parseInt(property);
    }
}
