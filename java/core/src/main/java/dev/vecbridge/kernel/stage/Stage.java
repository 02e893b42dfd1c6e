package dev.vecbridge.kernel.stage;

import java.lang.foreign.MemorySegment;
import java.util.Map;

/**
 * An array of the calling thread's own, in which a Java kernel works on one block of a batch. A kernel loads a block of
 * each input, packed whatever its stride was, runs a method that sees only arrays, and stores the result.
 *
 * <p>The JIT vectorizes a loop over arrays or at least drops its bounds checks, whatever memory the program has used. A
 * loop over segments gets neither, and is many times slower once it has seen two kinds of them. And a block is read
 * before it is written, so the destination may be an input.
 *
 * <p>A stage keeps nothing from one call of a kernel to the next, so all kernels share the same few. An array is made
 * when a thread first needs it and only as long as that, so a virtual thread with short batches pays for little.
 *
 * @param <A> the type of the array
 */
public abstract class Stage<A> {
    /** The most fields in a block: enough to pay for starting a loop, and a few blocks fit in the first-level cache. */
    public static final int FIELDS = 1024;

    /** The class of all off-heap segments, mapped ones too. After a cast to it, the JIT needs no profile. */
    static final Class<? extends MemorySegment> OFF_HEAP = MemorySegment.NULL.getClass();

    /** Up to so many fields, a loop is done before a bulk copy has checked its arguments. */
    private static final int FEW = 16;

    /** The array and a view of it. Neither is of a class of ours, so a thread doesn't keep this library loaded. */
    private final ThreadLocal<Map.Entry<A, MemorySegment>> rooms = ThreadLocal.withInitial(() -> newRoom(0));

    private final int fieldBytes;

    Stage(int fieldBytes) {
        this.fieldBytes = fieldBytes;
    }

    /** Returns how many remaining elements make the next block, if the widest have up to {@link #FIELDS} fields. */
    public static int block(long remaining, int fields) {
        return (int) Math.min(remaining, FIELDS / fields);
    }

    /** Returns the size of one field. */
    public final int fieldBytes() {
        return fieldBytes;
    }

    /** Returns the array, with room for so many fields and with anything in it. */
    public final A room(int fields) {
        return atLeast(fields).getKey();
    }

    /** Returns the array of {@link #room} as a segment, for a kernel to leave a small result in. */
    public final MemorySegment view(int fields) {
        return atLeast(fields).getValue();
    }

    private Map.Entry<A, MemorySegment> atLeast(int fields) {
        Map.Entry<A, MemorySegment> room = rooms.get();
        if (length(room.getKey()) < fields) {
            room = newRoom(Integer.highestOneBit(2 * fields - 1));
            rooms.set(room);
        }
        return room;
    }

    /** Returns the array, filled with the first fields of {@code count} elements from the byte offset {@code at} on. */
    public final A load(MemorySegment src, long at, long stride, int fields, int count) {
        Map.Entry<A, MemorySegment> room = atLeast(fields * count);
        if (isBulk(src, stride, fields, count)) {
            copyIn(src, at, room.getKey(), fields * count);
        } else if (stride == 0 && count > 1) {
            repeatStart(load(src, at, 0, fields, 1), fields, fields * count);
        } else {
            loadEach(src, at, stride, room, fields, count);
        }
        return room.getKey();
    }

    /** As {@link #load}, for the elements that the first {@code count} indices name. */
    public final A gather(MemorySegment src, long stride, int[] indices, int fields, int count) {
        Map.Entry<A, MemorySegment> room = atLeast(fields * count);
        gatherEach(src, stride, indices, room, fields, count);
        return room.getKey();
    }

    /** The reverse of {@link #load}. It doesn't touch the bytes between the elements. */
    public final void store(MemorySegment dst, long at, long stride, int fields, int count) {
        Map.Entry<A, MemorySegment> room = rooms.get();
        if (isBulk(dst, stride, fields, count)) {
            copyOut(room.getKey(), dst, at, fields * count);
        } else {
            storeEach(dst, at, stride, room, fields, count);
        }
    }

    /** Fills an array up to a length with copies of its first fields. */
    final void repeatStart(A array, int fields, int length) {
        for (int done = fields; done < length; done *= 2) {
            System.arraycopy(array, 0, array, done, Math.min(done, length - done));
        }
    }

    private boolean isBulk(MemorySegment memory, long stride, int fields, int count) {
        return (stride == (long) fields * fieldBytes || count == 1)
                && (fields * count > FEW || !OFF_HEAP.isInstance(memory));
    }

    abstract Map.Entry<A, MemorySegment> newRoom(int length);

    abstract int length(A array);

    abstract void copyIn(MemorySegment src, long at, A array, int length);

    abstract void copyOut(A array, MemorySegment dst, long at, int length);

    abstract void loadEach(
            MemorySegment memory, long at, long stride, Map.Entry<A, MemorySegment> room, int fields, int count);

    abstract void storeEach(
            MemorySegment memory, long at, long stride, Map.Entry<A, MemorySegment> room, int fields, int count);

    abstract void gatherEach(
            MemorySegment memory, long stride, int[] indices, Map.Entry<A, MemorySegment> room, int fields, int count);
}
