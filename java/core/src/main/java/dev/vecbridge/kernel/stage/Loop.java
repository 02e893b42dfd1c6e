package dev.vecbridge.kernel.stage;

import dev.vecbridge.math.internal.Calls;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A loop that reads and writes off-heap elements where they lie. {@code templates/kernel/loop.ftl} writes its method.
 *
 * <p>It is called through a handle that the JIT can't see through, so it is always compiled alone. With other accesses
 * to segments in one method it would take seconds to compile, and a branch that the JIT had left out there could send
 * every later call through the interpreter.
 */
public class Loop {
    private static final MethodType TYPE = MethodType.methodType(
            int.class,
            MemorySegment.class,
            long.class,
            long.class,
            MemorySegment.class,
            long.class,
            long.class,
            MemorySegment.class,
            long.class,
            long.class,
            MemorySegment.class,
            long.class,
            long.class,
            int.class,
            Object.class);

    /** The class of off-heap memory that isn't a mapped file. With two classes, the JIT would allocate its slices. */
    private static final Class<?> PLAIN = Stage.OFF_HEAP;

    /** The most elements in one call. */
    private static final int MOST = 1 << 20;

    private final MethodHandles.Lookup owner;
    private final String name;

    /** Found at the first use, since a program needs few of the loops. Threads may race to do that. */
    private @Nullable MethodHandle method;

    /** Names a static method of the class that made a lookup. */
    public Loop(MethodHandles.Lookup owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    /** Tells whether a loop can work on this memory. */
    public static boolean reaches(MemorySegment a, MemorySegment b, MemorySegment c, MemorySegment dst) {
        return a.getClass() == PLAIN && b.getClass() == PLAIN && c.getClass() == PLAIN && dst.getClass() == PLAIN;
    }

    /** Tells whether a loop of one input can. */
    public static boolean reaches(MemorySegment src, MemorySegment dst) {
        return reaches(src, src, src, dst);
    }

    /** Returns the segment, of a class that the JIT now knows. */
    public static MemorySegment offHeap(MemorySegment memory) {
        if (memory.getClass() != PLAIN) {
            throw new AssertionError();
        }
        return memory;
    }

    /**
     * Runs on up to {@link #MOST} of {@code count} elements, at least 1, each array from a byte offset on. Returns how
     * many it did, which is fewer if it has a rare case and met that.
     */
    final int runSome(
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            MemorySegment c,
            long cAt,
            long cStride,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            Object constants) {
        MethodHandle loop = method;
        if (loop == null) {
            loop = find("Direct", TYPE);
            method = loop;
        }
        int n = (int) Math.min(count, MOST);
        try {
            return (int) loop.invokeExact(
                    a, aAt, aStride, b, bAt, bStride, c, cAt, cStride, dst, dstAt, dstStride, n, constants);
        } catch (Throwable e) {
            throw Calls.unchecked(e);
        }
    }

    /** Runs a loop that has no rare case on all elements. */
    public final void runAll(
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            MemorySegment c,
            long cAt,
            long cStride,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            Object constants) {
        for (long i = 0; i < count; i += MOST) {
            runSome(
                    a,
                    aAt + i * aStride,
                    aStride,
                    b,
                    bAt + i * bStride,
                    bStride,
                    c,
                    cAt + i * cStride,
                    cStride,
                    dst,
                    dstAt + i * dstStride,
                    dstStride,
                    count - i,
                    constants);
        }
    }

    /** Runs a loop of one input, no constants and no rare case. */
    public final void runAll(
            MemorySegment src, long srcAt, long srcStride, MemorySegment dst, long dstAt, long dstStride, long count) {
        runAll(src, srcAt, srcStride, src, 0, 0, src, 0, 0, dst, dstAt, dstStride, count, this);
    }

    final MethodHandle find(String form, MethodType type) {
        return Calls.find(owner, name + form, type.returnType(), type.parameterArray());
    }
}
