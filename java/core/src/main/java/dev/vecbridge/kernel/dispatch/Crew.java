package dev.vecbridge.kernel.dispatch;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that share the tasks of one call.
 *
 * <p>The caller's wait for the others must not fail, and any call of a method can overflow the stack. So a pool thread
 * works while it holds the monitor of its {@link Seat}, and the caller waits by entering that: this needs neither stack
 * nor heap, and ignores interrupts.
 */
final class Crew {
    /** Even compiled, this many calls take more stack than the pool needs to queue a task and start a thread. */
    private static final int SPARE_CALLS = 512;

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Crew(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Runs the job and then tasks on this thread, and tasks on up to {@code helpers} of the common pool. */
    void run(Runnable job, int helpers) {
        Seat[] seats = new Seat[helpers > 0 && hasSpareStack() ? helpers : 0];
        for (int i = 0; i < seats.length; i++) {
            seats[i] = new Seat(this);
        }
        try {
            offer(seats);
            job.run();
            work();
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            for (Seat seat : seats) {
                synchronized (seat) {
                    seat.crew = null;
                }
            }
        }
        // Or a pool that never gets to them would collect empty seats without end.
        for (int i = seats.length - 1; i >= 0; i--) {
            seats[i].ticket.tryUnfork();
        }
        switch (failure) {
            case RuntimeException e -> throw e;
            case Error e -> throw e;
            case null, default -> {}
        }
    }

    private static void offer(Seat[] seats) {
        try {
            for (Seat seat : seats) {
                ForkJoinPool.commonPool().execute(seat.ticket);
            }
        } catch (RejectedExecutionException | OutOfMemoryError ignored) {
            // The pool is full, or the system has no thread to give. Those at hand do all the tasks.
        }
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < count && failure == null; i = next.getAndIncrement()) {
            task.accept(i);
        }
    }

    /** An overflow inside the pool's own code can leave one of its queues locked, for the whole program. */
    private static boolean hasSpareStack() {
        try {
            return descend(SPARE_CALLS) == SPARE_CALLS;
        } catch (StackOverflowError e) {
            return false;
        }
    }

    private static int descend(int calls) {
        return calls == 0 ? 0 : 1 + descend(calls - 1);
    }

    /** A place for one pool thread. The pool may keep it long after the call, so the caller empties it. */
    private static final class Seat implements Runnable {
        final ForkJoinTask<?> ticket = ForkJoinTask.adapt(this);

        @Nullable
        Crew crew;

        Seat(Crew crew) {
            this.crew = crew;
        }

        @Override
        public synchronized void run() {
            Crew joined = crew;
            if (joined != null) {
                try {
                    joined.work();
                } catch (RuntimeException | Error e) {
                    joined.failure = e;
                }
            }
        }
    }
}
