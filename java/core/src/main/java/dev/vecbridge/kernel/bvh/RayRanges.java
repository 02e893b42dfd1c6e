package dev.vecbridge.kernel.bvh;

import dev.vecbridge.kernel.dispatch.Workers;

/** Cuts a batch of rays into tasks for the {@link Workers}. */
final class RayRanges {
    /** Tens of microseconds of work: far more than taking a task costs, and little to wait for at the end. */
    private static final int LEAST_RAYS = 512;

    private static final int MOST_TASKS = 1 << 16;

    private RayRanges() {}

    interface Task {
        void trace(long begin, long end);
    }

    /** Tells whether a batch takes longer than waking another thread does. */
    static boolean isWorthSharing(long count) {
        return count >= 4 * LEAST_RAYS && Workers.THREADS > 1;
    }

    static void share(long count, Task task) {
        long size = Math.max(LEAST_RAYS, Math.ceilDiv(count, MOST_TASKS));
        Workers.run((int) Math.ceilDiv(count, size), i -> task.trace(i * size, Math.min(count, (i + 1) * size)));
    }
}
