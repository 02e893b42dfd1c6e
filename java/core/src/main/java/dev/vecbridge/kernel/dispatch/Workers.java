package dev.vecbridge.kernel.dispatch;

import java.lang.foreign.MemorySegment;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/**
 * Spreads large work over the caller's thread and those of the common pool, at most {@code -Dvecbridge.threads} in all.
 * The caller takes tasks like the others, so a busy pool only makes the work slower.
 */
public final class Workers {
    static final String PROPERTY = System.getProperty("vecbridge.threads", "");

    /** The most threads that one call uses. A bad property leaves 1, and is for {@link Selection} to report. */
    public static final int THREADS = parse(PROPERTY).orElse(1);

    private static final Thread STRANGER = Thread.ofVirtual().unstarted(() -> {});

    private Workers() {}

    /**
     * Runs the tasks from 0 to {@code count}, in any order. It returns or throws only once none is running, whatever
     * error or interrupt comes, so they may use what only lives as long as the call. Nothing refers to them after that.
     */
    public static void run(int count, IntConsumer task) {
        runBeside(() -> {}, count, task);
    }

    /** As {@link #run}, but the calling thread does a job of its own first, while the others start on the tasks. */
    public static void runBeside(Runnable job, int count, IntConsumer task) {
        new Crew(count, task).run(job, Math.min(THREADS, count) - 1);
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

    /** Returns the number that a value of the property asks for, or nothing if it is a bad one. */
    static OptionalInt parse(String property) {
        String text = property.strip();
        if (text.isEmpty()) {
            return OptionalInt.of(Runtime.getRuntime().availableProcessors());
        }
        return text.matches("[1-9][0-9]{0,3}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }
}
