package dev.vecbridge.memory.cells;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * A segment as numbers of one type, for {@code get} and {@code set}. All views of an array share one.
 *
 * <p>A plain {@link MemorySegment#get} won't do. The JIT keeps one profile of it for the whole program, so that once it
 * has seen heap and native memory, every loop is ten times slower. Buffers have the same fault. So a Java array is
 * indexed itself, and native memory is reached through a segment whose exact class the JIT knows, which makes that
 * profile moot. What fits neither takes a detour.
 *
 * <p>The JIT moves the checks of every path that the program has taken out of a loop, and starts over if one fails
 * there. So the array or the segment that isn't used is a stand-in that passes them, not null.
 */
public abstract class Cells {
    /** The most numbers in an element: those of a frustum. */
    static final int MAX_FIELDS = 24;

    /**
     * The most numbers in an element that has a path for {@link #bytes()}. A longer one would be too large to inline.
     */
    static final int SHORT = 4;

    /** The most that a buffer holds. */
    static final long MAX_BUFFER_BYTES = Integer.MAX_VALUE - 8;

    static final MemorySegment NO_SEGMENT = Arena.ofAuto().allocate((long) MAX_FIELDS * Double.BYTES);

    private static final byte[] NO_BYTES = new byte[SHORT * Double.BYTES];

    /** The class of native memory that isn't a mapped file. */
    private static final Class<?> PLAIN = NO_SEGMENT.getClass();

    final MemorySegment segment;

    /** The bits of an offset that count in these cells. */
    final long mask;

    final boolean onHeap;
    final boolean inBytes;
    final byte[] bytes;
    final MemorySegment plain;
    private final int address;
    private final long plainMask;
    private final boolean readOnly;

    Cells(MemorySegment segment, boolean onHeap, byte @Nullable [] bytes, MemorySegment plain, long mask) {
        this.segment = segment;
        this.onHeap = onHeap;
        this.inBytes = bytes != null;
        this.bytes = bytes == null ? NO_BYTES : bytes;
        this.address = (int) segment.address();
        this.plain = plain;
        this.mask = mask;
        this.plainMask = onHeap || inBytes ? 0 : mask;
        this.readOnly = segment.isReadOnly();
    }

    /** Returns the memory that offsets count from. */
    public final MemorySegment segment() {
        return segment;
    }

    /** Returns the same cells, refusing writes. */
    public abstract Cells asReadOnly();

    /** Tells whether the numbers are in a Java array, and not in {@link #plain()}. */
    public final boolean isOnHeap() {
        return onHeap;
    }

    /** Tells whether the numbers are in {@link #bytes()}, as those of a heap {@code ByteBuffer} are. */
    public final boolean isInBytes() {
        return inBytes;
    }

    /** Returns the array of bytes, or a stand-in. */
    public final byte[] bytes() {
        return bytes;
    }

    /** Returns the index in {@link #bytes()} of an offset. */
    public final int byteIndexOf(long offset) {
        return address + (int) offset;
    }

    /** Returns where an offset is in {@link #plain()}. */
    public final long plainOffset(long offset) {
        return offset & plainMask;
    }

    /**
     * The same, by branches. The JIT takes them out of a loop, and can then check its bounds before it. A long element
     * gains little by that, and its access would get too large to inline.
     */
    public final long plainOffsetOfShort(long offset) {
        return onHeap ? 0 : offset & (plainMask == -1 ? -1 : plainMask);
    }

    /**
     * Returns the native memory, or a stand-in, after a test that never fails but tells the JIT its class. Cut an
     * element from it before any branch: the JIT then allocates no slice, and checks the bounds once for all fields.
     */
    public final MemorySegment plain() {
        MemorySegment memory = plain;
        if (memory.getClass() != PLAIN) {
            throw new AssertionError();
        }
        return memory;
    }

    static boolean isPlain(MemorySegment segment) {
        return segment.getClass() == PLAIN;
    }

    /** Tells whether {@link #toPlain} works for a segment, which no JDK promises. */
    static boolean canBePlain(MemorySegment segment) {
        return segment.isNative() && isPlain(toPlain(segment.asSlice(0, 0)));
    }

    /** Views whole numbers in native memory that a buffer can hold. A buffer of ints forgets that it is of a file. */
    static MemorySegment toPlain(MemorySegment segment) {
        return isPlain(segment)
                ? segment
                : MemorySegment.ofBuffer(segment.asByteBuffer().asIntBuffer());
    }

    final void checkWritable() {
        if (readOnly) {
            throw new IllegalArgumentException("the destination is read-only");
        }
    }
}
